import { sentence } from "@asmgrade/base";
import type { TestDetail } from "@asmgrade/harness/result";
import { describeStop, lineAt, loopLines, showLines, stopLine } from "@asmgrade/machines";
import { run, type Stop, type Watcher } from "@asmgrade/simulator";
import { examineHalt } from "./halt.ts";
import { type Observation, type ObservedOutput, observeOutput, observeValues } from "./observe.ts";
import { CannotStart, type Program } from "./program.ts";
import { type Violation, watchRules } from "./rules.ts";
import { type RunRules, type Started, startCase } from "./start.ts";
import type { Case } from "./suite.ts";

/** What one case made a program do. */
export interface Outcome {
  passed: boolean;
  /** Undefined when the run could not start. */
  stop: Stop | undefined;
  /** The line of a suspicious halt. */
  stoppedAt?: number;
  steps: number;
  readsInput?: boolean;
  /** Set when the run did not end as it should; its values then mean little. */
  badEnding?: TestDetail;
  values: Observation[];
  output?: ObservedOutput;
  violations: Violation[];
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
  const ranIntoData = [cpu.pc, cpu.lastAddress].find((address) => assembly.placementAt(address)?.kind === "data");
  const dataNote =
    ranIntoData === undefined ? "" : `Line ${lineAt(assembly, ranIntoData)} is data, but the program ran it as code. `;
  const help = `${dataNote}${stop.help ? sentence(stop.help) : ""}`.trim();
  return { reason: `The program ${ending}.`, help: help || undefined, file, lines };
}

function runStarted(program: Program, rules: RunRules, testCase: Case, watchers: readonly Watcher[]): Outcome {
  const started = startCase(program, rules, testCase);
  const { cpu, devices } = started;
  const findViolations = watchRules({ program, rules, testCase, started });
  if (watchers.length > 0) cpu.watchers = [...watchers, ...cpu.watchers];
  const stop = run(cpu, { maxSteps: rules.maxSteps, findEndlessLoops: true });
  const { steps } = cpu;
  const values = observeValues(program, rules, testCase, started);
  const output = observeOutput(testCase.expect.output, started);
  const violations = findViolations();
  // Last, as finding the lines of a loop or a halt runs the program further, or again.
  const badEnding = endingProblem(program, testCase, started, stop);
  const halt = stop.suspicious ? examineHalt(program, rules, testCase, started, stop) : undefined;
  if (halt?.violation) violations.push(halt.violation);
  const passed =
    !badEnding && violations.length === 0 && output?.matches !== false && values.every(({ matches }) => matches);
  const readsInput = devices.wasRead;
  return { passed, stop, stoppedAt: halt?.line, steps, readsInput, badEnding, values, output, violations };
}

export function runCase(program: Program, rules: RunRules, testCase: Case, watchers: readonly Watcher[] = []): Outcome {
  try {
    return runStarted(program, rules, testCase, watchers);
  } catch (error) {
    if (!(error instanceof CannotStart)) throw error;
    return { passed: false, stop: undefined, steps: 0, badEnding: error.detail, values: [], violations: [] };
  }
}

export const ENDS_WELL = "ends well";

/** How a run ended and which rules it broke, with nothing that depends on the program's layout. */
export function mannerOf({ stop, badEnding, violations }: Outcome): string {
  if (!stop) return "cannot start";
  if (!badEnding) return [ENDS_WELL, ...violations.map(({ rule }) => rule)].join(" ");
  return stop.reason === "fault" ? `fault: ${stop.cause.replace(/-?\b(0x)?[\dA-F]+\b/g, "N")}` : stop.reason;
}

const EXCUSED: Outcome = { passed: true, stop: undefined, steps: 0, values: [], violations: [] };

/** A test ends at its first failure, but a rule goes on past failing cases, and each endless one costs a whole budget. */
const ENDLESS_RUNS_FOR_RULES = 3;

/** One program against one suite. No case is run twice. */
export class CaseRunner {
  private readonly outcomes = new Map<Case, Outcome>();
  private endlessRunsLeft = ENDLESS_RUNS_FOR_RULES;

  constructor(
    readonly program: Program,
    readonly rules: RunRules,
  ) {}

  outcome(testCase: Case): Outcome {
    const outcome = this.outcomes.get(testCase) ?? this.judge(testCase);
    this.outcomes.set(testCase, outcome);
    return outcome;
  }

  private judge(testCase: Case): Outcome {
    return testCase.onlyIf && !this.meets(testCase.onlyIf) ? EXCUSED : runCase(this.program, this.rules, testCase);
  }

  private meets(condition: Case): boolean {
    const known = this.outcomes.get(condition);
    if (known || this.endlessRunsLeft === 0) return known?.passed ?? false;
    const { passed, badEnding, stop } = this.outcome(condition);
    if (badEnding && stop?.reason === "step-limit") this.endlessRunsLeft--;
    return passed;
  }

  /** The outcome of a case that has been run already. */
  known(testCase: Case): Outcome | undefined {
    return this.outcomes.get(testCase);
  }
}
