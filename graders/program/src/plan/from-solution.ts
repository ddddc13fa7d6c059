import { latin1, parsePlace } from "@asmgrade/base";
import type { CaseDefinition } from "@asmgrade/course/assignment";
import { describeStop, registerIndex } from "@asmgrade/machines";
import { run } from "@asmgrade/simulator";
import { readCell, wordsAt } from "../core/observe.ts";
import type { Program } from "../core/program.ts";
import { type Cell, type RunRules, type Started, startCase } from "../core/start.ts";
import { type Case, type Expectations, type Expected, offsetPlace, type Value } from "../core/suite.ts";
import { mapValues } from "./draw.ts";

type Written = NonNullable<CaseDefinition["expect"]>;
type FromSolution = Extract<NonNullable<Written["result"]>, { from: "solution" }>;

function isFromSolution(value: unknown): value is FromSolution {
  return typeof value === "object" && value !== null && "from" in value;
}

/** The solution's run on one case, made only when something asks for it. */
class SolutionRun {
  private finished: Started | undefined;

  constructor(
    private readonly solution: Program | undefined,
    private readonly rules: RunRules,
    private readonly testCase: Case,
  ) {}

  get program(): Program {
    if (this.solution) return this.solution;
    throw new Error("it takes a value from the solution, but the assignment names no `solution`");
  }

  get state(): Started {
    if (this.finished) return this.finished;
    const started = startCase(this.program, this.rules, this.testCase);
    const stop = run(started.cpu, { maxSteps: this.rules.maxSteps, findEndlessLoops: true });
    if (![stop.reason, "any"].includes(this.testCase.expect.stop ?? "halt")) {
      throw new Error(`the solution ${describeStop(stop, started.cpu, this.program.assembly)}`);
    }
    this.finished = started;
    return started;
  }

  value(cell: Cell, { as }: FromSolution): Value {
    const value = readCell(this.state.cpu, cell);
    return as === "address" ? this.asPlace(value) : value;
  }

  /** Only the labels that the case itself uses are sure to be in the student's program too. */
  private asPlace(address: number): Value {
    const { set, expect } = this.testCase;
    const places = [
      ...Object.keys(set.memory),
      ...Object.keys(expect.memory),
      ...Object.values(set.registers),
      ...(this.testCase.call?.arguments ?? []),
    ];
    const [nearest] = places
      .flatMap((place) => parsePlace(place).label ?? [])
      .map((label) => ({ label, distance: address - this.program.number(label) }))
      .filter(({ distance }) => distance >= 0)
      .sort((a, b) => a.distance - b.distance);
    if (nearest) return offsetPlace(nearest.label, nearest.distance);
    throw new Error(`the solution's value ${address} lies before every label that the test uses, so it is no address`);
  }
}

/** Expectations with each `from: solution` replaced by what the solution does. */
export function resolveExpectations(
  written: Written,
  inputs: Pick<Case, "set" | "call">,
  solution: Program | undefined,
  rules: RunRules,
): Expectations {
  const { registers, memory, result, output, module: _, ...plain } = written;
  const skeleton = { ...plain, registers: {}, memory: mapValues(memory, () => []) };
  const solved = new SolutionRun(solution, rules, { ...inputs, expect: skeleton });
  const register = (expected: Expected | FromSolution, name: string) =>
    isFromSolution(expected) ? solved.value({ register: registerIndex(solved.state.cpu, name) }, expected) : expected;
  const solvedOutput = () => {
    const bytes = solved.state.devices.output;
    return bytes.every((byte) => byte < 0x80) ? latin1(bytes) : bytes;
  };
  return {
    ...plain,
    registers: mapValues(registers, register),
    memory: mapValues(memory, (expected, place) =>
      isFromSolution(expected)
        ? wordsAt(solved.program, place, expected.count ?? 1).map(({ cell }) => solved.value(cell, expected))
        : [expected].flat(),
    ),
    result: isFromSolution(result) ? solved.state.result && solved.value(solved.state.result, result) : result,
    output: typeof output === "object" && "from" in output ? solvedOutput() : output,
  };
}
