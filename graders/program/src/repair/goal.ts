import { unique } from "@asmgrade/base";
import type { CaseRunner, Outcome } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import { checkRubric } from "../core/rubric.ts";
import { type Case, labelsUsed, publicCasesOf, type Suite, type SuiteTest } from "../core/suite.ts";
import { recordRun } from "../flow/record.ts";
import type { Evidence } from "./evidence.ts";
import { type Oddity, odditiesOf } from "./oddities.ts";
import type { Run } from "./runs.ts";
import type { Source } from "./source.ts";
import { Trials } from "./trials.ts";

const CASES_SCREENED = 24;
const CASES_RECORDED = 8;
const STEPS_RECORDED = 3000;
/** Each case that a candidate passes makes it likelier to be right, and only slower than expected. */
const PATIENCE_BY_CASES_PASSED = [2, 2, 8, 8, 32, 32, 1000];

const DOUBTFUL_PROBE_FACTOR = 8;
const PATIENCE_FOR_SURVEYS = 4;

/** What each case makes of a program, within about the limits that its candidates get. */
export type Survey = ReadonlyMap<Case, Outcome>;

/** `count` of the items, from the first to the last. */
function spread<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.max(1, (items.length - 1) / (count - 1));
  return items.filter((_, index) => Math.round(Math.round(index / step) * step) === index);
}

/** The tests that a repair must pass, with the quick ways of judging a candidate by them. */
export class Goal {
  readonly trials: Trials;
  readonly cases: readonly Case[];
  /** A few short cases with answers, unlike each other. */
  readonly samples: readonly Case[];
  /** The one that failed a candidate last comes first. */
  private readonly screen: Case[];
  private readonly namedByTests: ReadonlySet<string>;

  /** `passed` names the tests that the student's program passes, and `runner` holds its runs. */
  constructor(
    readonly suite: Suite,
    readonly tests: readonly SuiteTest[],
    private readonly passed: readonly string[],
    runner: CaseRunner,
    readonly evidence: Evidence,
  ) {
    this.cases = tests.flatMap(({ cases }) => cases);
    this.trials = new Trials(suite, runner, this.cases);
    const short = this.cases.filter((testCase) => this.trials.solutionSteps(testCase) < STEPS_RECORDED / 3);
    const usable = short.length > 0 ? short : this.cases;
    this.samples = spread(
      usable.filter(({ onlyIf }) => !onlyIf),
      CASES_RECORDED,
    );
    this.screen = unique([...this.samples.toReversed(), ...spread(usable, CASES_SCREENED - CASES_RECORDED)]);
    this.namedByTests = new Set(labelsUsed(suite));
  }

  /** For a candidate that has passed the probe: how it fails some other cases, if it does, and after how many. */
  screened(program: Program, patience: number): { isCutShort: boolean; passed: number } | undefined {
    for (let index = 0; index < CASES_SCREENED; index++) {
      const testCase = this.screen[index];
      if (!testCase) break;
      const earned = patience * (PATIENCE_BY_CASES_PASSED[index] ?? PATIENCE_BY_CASES_PASSED.at(-1) ?? 1);
      const outcome = this.trials.run(program, testCase, earned);
      if (outcome.passed) continue;
      this.tryFirst(testCase);
      return { isCutShort: this.trials.wasCutShort(outcome, testCase, earned), passed: index + 1 };
    }
    return undefined;
  }

  tryFirst(testCase: Case): void {
    const index = this.screen.indexOf(testCase);
    if (index >= 0) this.screen.splice(index, 1);
    this.screen.unshift(testCase);
  }

  /** Whether a program still passes the checks of its text that the student's does. */
  keepsRubric(runner: CaseRunner): boolean {
    const checks = this.tests.flatMap(({ name, check }) => (check && this.passed.includes(name) ? check : []));
    return checks.every((check) => !checkRubric(runner, check, publicCasesOf(this.suite)));
  }

  survey(program: Program): Survey {
    return new Map(this.cases.map((testCase) => [testCase, this.trials.run(program, testCase, PATIENCE_FOR_SURVEYS)]));
  }

  /** The shortest failing run, as it costs least and reaches the fewest lines. */
  probe(program: Program, survey: Survey): Run | undefined {
    const { trials } = this;
    const failing = [...survey].filter(([, { passed, ending }]) => !passed && ending);
    // A record leaves out earlier calls, and a run that was cut short may not fail at all.
    const lengthOf = ([testCase, outcome]: [Case, Outcome]) => {
      const isCutShort = trials.wasCutShort(outcome, testCase, PATIENCE_FOR_SURVEYS);
      const length = trials.solutionSteps(testCase) + Math.min(outcome.steps, trials.limitFor(testCase)) / 4;
      return isCutShort || testCase.call?.after ? DOUBTFUL_PROBE_FACTOR * length : length;
    };
    const [shortest] = failing.sort((a, b) => lengthOf(a) - lengthOf(b));
    return shortest && this.recorded(program, ...shortest);
  }

  sampled(program: Program): Run[] {
    return this.samples.flatMap((testCase) => {
      const outcome = this.trials.run(program, testCase, PATIENCE_FOR_SURVEYS);
      return outcome.ending ? this.recorded(program, testCase, outcome) : [];
    });
  }

  oddities(source: Source, runs = this.sampled(source.program)): Oddity[] {
    this.trials.countReading(source.program);
    return odditiesOf(source, runs, this.namedByTests);
  }

  private recorded(program: Program, testCase: Case, outcome: Outcome): Run {
    const steps = Math.min(
      outcome.ending?.stop.reason === "step-limit" ? this.trials.limitFor(testCase) : outcome.steps + 1,
      STEPS_RECORDED,
    );
    this.trials.countRecording(steps);
    return { testCase, outcome, record: recordRun(program, this.suite, testCase, steps) };
  }
}
