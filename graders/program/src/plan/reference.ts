import type { CaseDefinition } from "@asmgrade/course/assignment";
import { type Random, seededRandom } from "@asmgrade/harness/random";
import { runCase } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import type { RunRules } from "../core/start.ts";
import { type Case, type Expected, isLabel, type Reference, type SuiteTest, type Value } from "../core/suite.ts";
import type { CaseMaker } from "./case-maker.ts";
import { mapValues } from "./draw.ts";

const FRESH_CASES = 32;
const VARIED_CASES = 24;
/** A number that is the same in every case may be a count, which is safe to lower but not to raise. */
const LEAST_RANGE = 4;

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** More cases of the random tests, from their own generators, so that each keeps what the statement promises. */
function freshCases(tests: readonly SuiteTest[], random: Random): Case[] {
  const drawn = tests.filter((test) => test.random && test.cases.length > 0);
  return drawn.flatMap((test) =>
    Array.from({ length: Math.ceil(FRESH_CASES / drawn.length) }).flatMap(
      () => test.random?.drawAfresh(random, random.integer(0, test.cases.length - 1)) ?? [],
    ),
  );
}

type Inputs = Pick<Case, "set" | "call">;

/** The inputs with each number and each character changed by `change`, which is told what it is part of. */
function mapInputs({ set, call }: Inputs, change: (value: number, part: string) => number): Inputs {
  const one = (value: Value, part: string) => (typeof value === "number" ? change(value, part) : value);
  const { input, frontEnd } = set;
  const text = (characters: string) => [...characters].map((each) => change(each.codePointAt(0) ?? 0, "input"));
  return {
    set: {
      registers: mapValues(set.registers, one),
      memory: mapValues(set.memory, (values, place) => values.map((value) => one(value, place))),
      input:
        typeof input === "string" ? String.fromCodePoint(...text(input)) : input?.map((byte) => change(byte, "input")),
      frontEnd: frontEnd && {
        ...frontEnd,
        values: frontEnd.values.map((value, index) => one(value, `value ${Math.min(index, 2)}`)),
      },
    },
    call: call && { ...call, arguments: call.arguments.map((value, index) => one(value, `argument ${index}`)) },
  };
}

/** The same checks, with the solution's answers. Undefined where an answer is an address, or one of several. */
function fromSolution({ registers, memory, result, output, stop }: Case["expect"]): CaseDefinition["expect"] {
  const isPlain = (expected: Expected) => typeof expected !== "object" && !isLabel(expected);
  const values = [
    ...Object.values(registers),
    ...Object.values(memory).flat(),
    ...(result === undefined ? [] : [result]),
  ];
  if (!values.every(isPlain) || (typeof output === "object" && "oneOf" in output) || (stop ?? "halt") !== "halt")
    return undefined;
  const from = "solution";
  return {
    registers: mapValues(registers, () => ({ from })),
    memory: mapValues(memory, (words) => ({ from, count: words.length })),
    result: result === undefined ? undefined : { from },
    output: output === undefined ? undefined : { from },
  };
}

/** The listed cases with some numbers changed, each within the range that the cases give that part of the input. */
function variedCases(
  listed: readonly Case[],
  maker: CaseMaker,
  random: Random,
  startsWithLength: (name: string) => boolean,
): Case[] {
  const seen = new Map<string, number[]>();
  const note = (value: number, part: string) => {
    seen
      .set(part, seen.get(part) ?? [])
      .get(part)
      ?.push(value);
    return value;
  };
  for (const testCase of listed) mapInputs(testCase, note);
  const varied = (value: number, part: string) => {
    const values = seen.get(part) ?? [];
    const [a, b] = [random.pick(values), random.pick(values)];
    if (part === "input" || random.chance(30)) return a;
    if (values.some((other) => other !== value)) return random.integer(Math.min(a, b), Math.max(a, b));
    return value > 0 ? random.integer(1, Math.max(value, LEAST_RANGE)) : value;
  };
  return Array.from({ length: listed.length > 0 ? VARIED_CASES : 0 }).flatMap(() => {
    const model = random.pick(listed);
    const [expect, { frontEnd }] = [fromSolution(model.expect), model.set];
    const isLength = (part: string) => part === "value 0" && frontEnd && startsWithLength(frontEnd.name);
    try {
      return expect
        ? maker.expecting(
            mapInputs(model, (value, part) => (isLength(part) ? value : varied(value, part))),
            expect,
          )
        : [];
    } catch {
      // The solution does not stop on these inputs, or the case checks nothing that it could supply.
      return [];
    }
  });
}

/** Nothing in it is worked out until a search asks. */
export function referenceOf(
  tests: readonly SuiteTest[],
  rules: RunRules,
  maker: CaseMaker,
  solution: Program | undefined,
  seed: number,
): Reference {
  const steps = new WeakMap<Case, number>();
  const fresh = once(() => freshCases(tests, seededRandom(seed, "fresh cases")));
  const listed = tests.flatMap(({ cases }) => cases).filter(({ onlyIf }) => !onlyIf);
  const startsWithLength = (name: string) => solution?.machine.frontEnds?.[name]?.startsWithLength === true;
  return {
    stepsOn:
      solution &&
      ((testCase) => {
        if (!steps.has(testCase)) steps.set(testCase, Math.max(1, runCase(solution, rules, testCase).steps));
        return steps.get(testCase) ?? 1;
      }),
    mnemonics: solution?.assembly.placements.flatMap(({ form }) => form?.mnemonic ?? []) ?? [],
    freshCases: fresh,
    variedCases: once(() =>
      solution && fresh().length === 0
        ? variedCases(listed, maker, seededRandom(seed, "varied cases"), startsWithLength)
        : [],
    ),
  };
}
