import type { TestDetail } from "@asmgrade/harness/result";
import { loopLines } from "@asmgrade/machines";
import { run, type Watcher } from "@asmgrade/simulator";
import { type Ending, isExpectedEnding } from "./ending.ts";
import { isSettledBy } from "./ending-rules.ts";
import { type Observation, type ObservedOutput, observeOutput, observeValues } from "./observe.ts";
import { CannotStart, type Program } from "./program.ts";
import { type Violation, watchRules } from "./rules.ts";
import { type RunRules, startCase } from "./start.ts";
import type { Case } from "./suite.ts";

/** The verdict on one case, with the facts that it rests on. Messages are made from these later, if at all. */
export interface Outcome {
  passed: boolean;
  steps: number;
  /** Why the run could not start, if so. */
  startError?: TestDetail;
  /** Undefined when there was no run. */
  ending?: Ending;
  /** The run did not start, or did not end as it should; its values then mean little. */
  endedBadly: boolean;
  readsInput?: boolean;
  values: Observation[];
  output?: ObservedOutput;
  violations: Violation[];
}

interface CaseOptions {
  watchers?: readonly Watcher[];
  /** Whether to run an endless program a little further, for the lines of its loop. */
  findsLoop?: boolean;
}

function judgeRun(program: Program, rules: RunRules, testCase: Case, { watchers, findsLoop }: CaseOptions): Outcome {
  const started = startCase(program, rules, testCase);
  const { cpu, devices } = started;
  const findViolations = watchRules({ program, rules, testCase, started });
  if (watchers) cpu.watchers = [...watchers, ...cpu.watchers];
  const stop = run(cpu, { maxSteps: rules.maxSteps, findEndlessLoops: true });
  const { steps, pc, lastAddress, halted } = cpu;
  const ending: Ending = { stop, steps, pc, lastAddress, halted, loop: undefined };
  const endedBadly = !isExpectedEnding(testCase, ending, cpu.returnAddress);
  const values = observeValues(program, rules, testCase, started);
  const output = observeOutput(testCase.expect.output, started);
  const violations = findViolations(ending);
  if (findsLoop && endedBadly && stop.reason === "step-limit") ending.loop = loopLines(cpu, program.assembly);
  const passed =
    !endedBadly && violations.length === 0 && output?.matches !== false && values.every(({ matches }) => matches);
  return { passed, steps, ending, endedBadly, readsInput: devices.wasRead, values, output, violations };
}

/** The only judge of a case. It builds no message, so a search can afford thousands a second. */
export function runCase(program: Program, rules: RunRules, testCase: Case, options: CaseOptions = {}): Outcome {
  try {
    return judgeRun(program, rules, testCase, options);
  } catch (error) {
    if (!(error instanceof CannotStart)) throw error;
    return { passed: false, steps: 0, startError: error.detail, endedBadly: true, values: [], violations: [] };
  }
}

export const ENDS_WELL = "ends well";

/**
 * How a run ended and which rules it broke, with nothing that depends on the program's layout. Exported assignments
 * store this text in their fingerprints, and a machine module's fault has only its text, so a code would not serve.
 */
export function mannerOf({ ending, endedBadly, violations }: Outcome): string {
  if (!ending) return "cannot start";
  if (!endedBadly) return [ENDS_WELL, ...violations.map(({ rule }) => rule)].join(" ");
  const { reason, cause } = ending.stop;
  return reason === "fault" ? `fault: ${cause.replace(/-?\b(0x)?[\dA-F]+\b/g, "N")}` : reason;
}

const EXCUSED: Outcome = { passed: true, steps: 0, endedBadly: false, values: [], violations: [] };

/** A test ends at its first failure, but a rule goes on past failing cases, and each endless one costs a whole budget. */
const ENDLESS_RUNS_FOR_RULES = 3;

/** Runs one program on the cases of one suite. No case is run twice. */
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

  /** The outcome of a case that has been run already. */
  known(testCase: Case): Outcome | undefined {
    return this.outcomes.get(testCase);
  }

  private judge(testCase: Case): Outcome {
    const { onlyIf } = testCase;
    if (onlyIf && (!this.meets(onlyIf) || isSettledBy(testCase, this.outcome(onlyIf), this.rules))) return EXCUSED;
    return runCase(this.program, this.rules, testCase, { findsLoop: true });
  }

  private meets(condition: Case): boolean {
    const known = this.outcomes.get(condition);
    if (known || this.endlessRunsLeft === 0) return known?.passed ?? false;
    const { passed, endedBadly, ending } = this.outcome(condition);
    if (endedBadly && ending?.stop.reason === "step-limit") this.endlessRunsLeft--;
    return passed;
  }
}
