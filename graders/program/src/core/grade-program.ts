import type { Grading } from "@asmgrade/harness";
import type { TestDetail } from "@asmgrade/harness/result";
import { blockedBy, failed, judgeGroups, PASSED, type Scope, testsIn, type Verdict } from "@asmgrade/harness/scoring";
import { diagnose, type FailedRun } from "../explain/diagnoses.ts";
import { behaviourOn, explainFailure } from "../explain/failure.ts";
import type { ReplayContext } from "../explain/replay.ts";
import { sourceView } from "../explain/source-view.ts";
import { CaseRunner, type Outcome } from "./outcome.ts";
import type { Program } from "./program.ts";
import { checkRubric } from "./rubric.ts";
import { shrink } from "./shrink.ts";
import { type Case, isRuleTest, type Suite, type SuiteTest } from "./suite.ts";

/** Each trace adds to the student's page, and the first few failures are the ones to fix. */
const TRACED_FAILURES = 3;

/** Judges one program's tests, one at a time. */
class Judge {
  /** For each test that failed on a run, the outcome that its detail describes. */
  readonly failedRuns = new Map<string, { test: SuiteTest; outcome: Outcome }>();
  private traced = 0;
  /** The public test that has reported why the program cannot run. */
  private loadErrorTest: string | undefined;

  constructor(
    private readonly runner: CaseRunner,
    private readonly publicCases: readonly Case[],
    private readonly replay: ReplayContext,
  ) {}

  verdict(test: SuiteTest, hidden: boolean): Verdict {
    const { loadError } = this.runner.program;
    if (loadError) return this.notLoaded(loadError, test, hidden);
    const problem = test.check
      ? checkRubric(this.runner, test.check, this.publicCases)
      : this.firstFailure(test, hidden);
    return problem ? failed(problem) : PASSED;
  }

  private notLoaded(loadError: TestDetail, { name }: SuiteTest, hidden: boolean): Verdict {
    if (this.loadErrorTest !== undefined) return blockedBy(this.loadErrorTest);
    if (!hidden) this.loadErrorTest = name;
    return failed(loadError);
  }

  private firstFailure(test: SuiteTest, hidden: boolean): TestDetail | undefined {
    const { runner } = this;
    const index = test.cases.findIndex((testCase) => !runner.outcome(testCase).passed);
    const testCase = test.cases[index];
    if (!testCase) return undefined;
    const found = { testCase, outcome: runner.outcome(testCase) };
    const failure = hidden ? found : shrink(runner, test, index, found);
    this.failedRuns.set(test.name, { test, outcome: failure.outcome });
    const withTrace = !hidden && this.traced++ < TRACED_FAILURES;
    return {
      ...explainFailure(runner, failure, this.replay, withTrace),
      behaviour: behaviourOn(runner, testCase, index),
    };
  }
}

export async function gradeProgram(
  program: Program,
  suite: Suite,
  scope: Scope,
  replay: ReplayContext,
): Promise<Grading> {
  const runner = new CaseRunner(program, suite);
  const testsWithin = (within: Scope) => suite.groups.flatMap((group) => testsIn(group, within));
  const publicCases = testsWithin({ publicOnly: true }).flatMap((test) => (isRuleTest(test) ? [] : test.cases));
  const judge = new Judge(runner, publicCases, replay);
  const marks = await judgeGroups(suite.groups, scope, (test, hidden) => judge.verdict(test, hidden));
  const failures = marks.tests.flatMap((result): FailedRun[] => {
    const failedRun = judge.failedRuns.get(result.name);
    return failedRun ? [{ ...failedRun, result }] : [];
  });
  return {
    status: "graded",
    ...marks,
    diagnoses: diagnose(runner, testsWithin(scope), failures, suite.wrongSolutions),
    notices: [],
    sources: [sourceView(runner, publicCases, suite.warnUnwritten)],
  };
}
