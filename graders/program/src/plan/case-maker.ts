import { counted, didYouMean, parsePlace, quoted } from "@asmgrade/base";
import { type CaseDefinition, CaseSchema } from "@asmgrade/course/assignment";
import { problemsIn, showPath } from "@asmgrade/course/yaml";
import type { Random } from "@asmgrade/harness/random";
import type { Machine } from "@asmgrade/machines";
import type { Program } from "../core/program.ts";
import type { RunRules } from "../core/start.ts";
import type { Case } from "../core/suite.ts";
import { drawInputs, mergeCases } from "./draw.ts";
import { resolveExpectations } from "./from-solution.ts";
import { MachineProblems } from "./machine-problems.ts";

/** The exports of the instructor's module. */
export type TestModule = Readonly<Record<string, unknown>>;

type WrittenValues = NonNullable<NonNullable<CaseDefinition["set"]>["frontEnd"]>["values"];
type DrawnFrontEnd = NonNullable<Case["set"]["frontEnd"]>;

const SHAPE = "write the length, then the elements, as in `[2, 70, 80]`";

/** Why values that should be a length and then the elements are not. A random length uses the first few of them. */
function lengthProblem([length = 0, ...elements]: WrittenValues): string | undefined {
  const given = `${counted(elements.length, "element")} ${elements.length === 1 ? "follows" : "follow"}`;
  if (typeof length === "object") {
    const [least = 0, greatest = 0] = length.random;
    const fits = least >= 0 && greatest <= elements.length;
    return fits ? undefined : `draws a length from ${least} to ${greatest}, but ${given}; ${SHAPE}`;
  }
  const { label, offset } = parsePlace(length);
  if (label === undefined && offset === elements.length) return undefined;
  return `gives the length as ${length}, but ${given}; ${SHAPE}`;
}

/** Throws when the values disagree with their length, and drops the elements past a random one. */
function fitFrontEnd(machine: Machine, written: WrittenValues, { name, values }: DrawnFrontEnd): DrawnFrontEnd {
  if (!machine.frontEnds?.[name]?.startsWithLength) return { name, values };
  const problem = lengthProblem(written);
  if (problem) throw new Error(`its \`set.frontEnd.values\` ${problem}`);
  return { name, values: values.slice(0, 1 + parsePlace(values[0] ?? 0).offset) };
}

function checksNothing({ registers, memory, ...others }: Case["expect"]): boolean {
  const isCheck = (value: unknown) => value !== undefined && value !== false && value !== "any";
  const { output, result, ...rules } = others;
  const checksValues = Object.keys(registers).length > 0 || Object.values(memory).some((words) => words.length > 0);
  return !checksValues && output === undefined && result === undefined && !Object.values(rules).some(isCheck);
}

/** Turns cases as written into cases to run. Its errors say what is wrong with the test, to follow "cannot be planned: ". */
export class CaseMaker {
  constructor(
    private readonly machine: Machine,
    private readonly rules: RunRules,
    private readonly module: TestModule | undefined,
    private readonly solution: Program | undefined,
  ) {}

  /** What the module's generator makes of case number `index`, on top of what the test says. */
  generate(written: CaseDefinition, random: Random, generator: string, index: number): CaseDefinition {
    return mergeCases(written, this.checked(generator, this.call(generator, random, index)));
  }

  make(written: CaseDefinition, random: Random): Case {
    const { set, call } = drawInputs(written, random);
    const frontEnd = set.frontEnd && fitFrontEnd(this.machine, written.set?.frontEnd?.values ?? [], set.frontEnd);
    return this.expecting({ set: { ...set, frontEnd }, call }, written.expect);
  }

  /** A case with inputs that are drawn already. */
  expecting({ set, call }: Pick<Case, "set" | "call">, written: CaseDefinition["expect"]): Case {
    const oracle = written?.module;
    const argument = () => structuredClone({ ...set, arguments: call?.arguments ?? [] });
    const added = oracle === undefined ? undefined : this.checked(oracle, { expect: this.call(oracle, argument()) });
    const merged = mergeCases({ expect: written }, added).expect ?? {};
    const expect = resolveExpectations(merged, { set, call }, this.solution, this.rules);

    if (call?.label === "") throw new Error("its `call` has no `label`");
    if (expect.convention && !call) throw new Error("`convention` can be checked only on a `call`");
    if (checksNothing(expect)) throw new Error("it expects nothing; add `expect`, if only `stop: halt`");
    return { set, call, expect };
  }

  private call(name: string, ...given: unknown[]): unknown {
    if (!this.module) throw new Error(`it names the function ${quoted(name)}, but the assignment has no \`module\``);
    const exported = this.module[name];
    if (typeof exported !== "function") {
      throw new Error(
        `the module exports no function ${quoted(name)}; ${didYouMean(name, Object.keys(this.module)) ?? "export it"}`,
      );
    }
    let result: unknown;
    try {
      result = exported(...given);
    } catch (error) {
      throw new Error(`the module's ${quoted(name)} threw ${String(error)}`);
    }
    if (result === undefined || result instanceof Promise)
      throw new Error(`the module's ${quoted(name)} must return its result, and at once`);
    return result;
  }

  private checked(name: string, result: unknown): CaseDefinition {
    const made = result as CaseDefinition;
    const finder = new MachineProblems(this.machine, this.rules.convention);
    const problem = problemsIn(result, CaseSchema)[0] ?? finder.ofCase(made)[0];
    if (!problem) return made;
    const part = showPath(problem.path) || "the whole";
    throw new Error(`in what the module's ${quoted(name)} returned, \`${part}\` ${problem.message}`);
  }
}
