import type { CaseDefinition } from "@asmgrade/course/assignment";
import { Random } from "@asmgrade/harness/random";
import type { Case, Draw, Value } from "../core/suite.ts";

type Setup = NonNullable<CaseDefinition["set"]>;
type Given = NonNullable<Setup["registers"]>[string];
type GivenWords = NonNullable<Setup["memory"]>[string];

export function mapValues<From, To>(
  record: Readonly<Record<string, From>> = {},
  convert: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}

function mergePart<Part extends { registers?: object; memory?: object }>(under?: Part, over?: Part): Part {
  const registers = { ...under?.registers, ...over?.registers };
  return { ...under, ...over, registers, memory: { ...under?.memory, ...over?.memory } } as Part;
}

/** `over` wins, key by key: a test over the defaults, and a case over its test. */
export function mergeCases(under: CaseDefinition = {}, over: CaseDefinition = {}): CaseDefinition {
  return {
    set: mergePart(under.set, over.set),
    call: under.call || over.call ? { ...under.call, ...over.call } : undefined,
    expect: mergePart(under.expect, over.expect),
  };
}

/** A `Random` that notes each choice in `draws`. */
export function recording(choose: (min: number, max: number) => number, draws: Draw[]): Random {
  return new Random((min, max) => {
    const value = choose(min, max);
    draws.push({ value, min, max });
    return value;
  });
}

/** Makes the given choices again, as far as each range allows; after them, the simplest. */
export function replaying(values: readonly number[], draws: Draw[]): Random {
  return recording((min, max) => Math.min(Math.max(values[draws.length] ?? 0, min), max), draws);
}

function drawValue(given: Given, random: Random): Value {
  return typeof given === "object" ? random.integer(given.random[0] ?? 0, given.random[1] ?? 0) : given;
}

function drawWords(given: GivenWords, random: Random): Value[] {
  if (Array.isArray(given)) return given.map((word) => drawValue(word, random));
  return Array.from({ length: typeof given === "object" ? (given.count ?? 1) : 1 }, () => drawValue(given, random));
}

function drawInput(input: Setup["input"], random: Random): Case["set"]["input"] {
  if (typeof input !== "object" || Array.isArray(input)) return input;
  const characters = [...input.random];
  const length = random.integer(input.length[0] ?? 0, input.length[1] ?? 0);
  return Array.from({ length }, () => random.pick(characters)).join("");
}

/** A case's inputs, with each `random` replaced by a value. */
export function drawInputs({ set = {}, call }: CaseDefinition, random: Random): Pick<Case, "set" | "call"> {
  const drawAll = (values: readonly Given[] = []) => values.map((value) => drawValue(value, random));
  return {
    set: {
      registers: mapValues(set.registers, (given) => drawValue(given, random)),
      memory: mapValues(set.memory, (given) => drawWords(given, random)),
      input: drawInput(set.input, random),
      frontEnd: set.frontEnd && { name: set.frontEnd.name, values: drawAll(set.frontEnd.values) },
    },
    call: call && {
      label: call.label ?? "",
      arguments: drawAll(call.arguments),
      after: call.after?.map((values) => drawAll(values)),
      returnTo: call.returnTo,
    },
  };
}
