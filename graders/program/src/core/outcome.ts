import { sentence } from "@asmgrade/formats";
import type { TestDetail } from "@asmgrade/harness/result";
import { describeStop, lineAt, loopLines, showLines, stopLine } from "@asmgrade/machines";
import { run, type Stop } from "@asmgrade/simulator";
import { type Observation, type ObservedOutput, observeOutput, observeValues } from "./observe.ts";
import { type Program, Unfit } from "./program.ts";
import { type Breach, watchRules } from "./rules.ts";
import { type RunRules, type Started, startCase } from "./start.ts";
import type { Case } from "./suite.ts";

/** What one case made a program do. */
export interface Outcome {
  passed: boolean;
  /** Undefined when the run could not start. */
  stop: Stop | undefined;
  steps: number;
  /** Set when the run did not end as it should; its values then mean little. */
  badEnding?: TestDetail;
  values: Observation[];
  output?: ObservedOutput;
  breaches: Breach[];
}

function endlessEnding({ assembly, file }: Program, { cpu }: Started, stop: Stop): TestDetail {
  const lines = loopLines(cpu, assembly);
  return {
    reason: `The program does not stop: ${stop.cause}${lines.length > 0 ? `, going round ${showLines(lines)}` : ""}.`,
    help: "Check the condition that should end the loop, and that the loop changes what it tests.",
    file,
    lines,
  };
}

function endingProblem(program: Program, { expect }: Case, started: Started, stop: Stop): TestDetail | undefined {
  const { cpu, returnAddress } = started;
  const { assembly, file } = program;
  const wanted = expect.stop ?? "halt";
  const hasReturned = returnAddress === undefined || cpu.pc === returnAddress;
  if (wanted === "any" || (stop.reason === wanted && (wanted !== "halt" || hasReturned))) return undefined;
  if (stop.reason === "step-limit") return endlessEnding(program, started, stop);

  const ending = describeStop(stop, cpu, assembly);
  const lines = [stopLine(cpu, assembly)?.line ?? []].flat();
  if (wanted !== "halt") {
    return {
      reason: `The program should ${wanted === "fault" ? "fault" : "keep running"}, but it ${ending}.`,
      file,
      lines,
    };
  }
  if (stop.reason === "halt")
    return { reason: `The subroutine never returns to its caller: the program ${ending}.`, file, lines };
  const ranIntoData = [cpu.pc, cpu.lastAddress].find((address) => assembly.statementAt(address)?.kind === "data");
  const dataNote =
    ranIntoData === undefined ? "" : `Line ${lineAt(assembly, ranIntoData)} is data, but the program ran it as code. `;
  const help = `${dataNote}${stop.help ? sentence(stop.help) : ""}`.trim();
  return { reason: `The program ${ending}.`, help: help || undefined, file, lines };
}

function runStarted(program: Program, rules: RunRules, testCase: Case): Outcome {
  const started = startCase(program, rules, testCase);
  const findBreaches = watchRules({ program, rules, testCase, started });
  const stop = run(started.cpu, { maxSteps: rules.maxSteps, findEndlessLoops: true });
  const { steps } = started.cpu;
  const values = observeValues(program, rules, testCase, started);
  const output = observeOutput(testCase.expect.output, started);
  const breaches = findBreaches();
  // Last, as finding a loop's lines runs the program further.
  const badEnding = endingProblem(program, testCase, started, stop);
  const passed =
    !badEnding && breaches.length === 0 && output?.matches !== false && values.every(({ matches }) => matches);
  return { passed, stop, steps, badEnding, values, output, breaches };
}

export function runCase(program: Program, rules: RunRules, testCase: Case): Outcome {
  try {
    return runStarted(program, rules, testCase);
  } catch (error) {
    if (!(error instanceof Unfit)) throw error;
    return { passed: false, stop: undefined, steps: 0, badEnding: error.detail, values: [], breaches: [] };
  }
}

export const ENDS_WELL = "ends well";

/** How a run ended and which rules it broke, with nothing that depends on the program's layout. */
export function mannerOf({ stop, badEnding, breaches }: Outcome): string {
  if (!stop) return "cannot start";
  if (!badEnding) return [ENDS_WELL, ...breaches.map(({ rule }) => rule)].join(" ");
  return stop.reason === "fault" ? `fault: ${stop.cause.replace(/-?\b(0x)?[\dA-F]+\b/g, "N")}` : stop.reason;
}

/** One program against one suite. No case is run twice. */
export class Examination {
  private readonly outcomes = new Map<Case, Outcome>();

  constructor(
    readonly program: Program,
    readonly rules: RunRules,
  ) {}

  outcome(testCase: Case): Outcome {
    const outcome = this.outcomes.get(testCase) ?? runCase(this.program, this.rules, testCase);
    this.outcomes.set(testCase, outcome);
    return outcome;
  }

  /** The outcome of a case that has been run already. */
  known(testCase: Case): Outcome | undefined {
    return this.outcomes.get(testCase);
  }
}
