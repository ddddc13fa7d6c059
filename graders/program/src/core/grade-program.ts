import type { Grading } from "@asmgrade/harness";
import type { TestDetail } from "@asmgrade/harness/result";
import { blockedBy, failed, judgeGroups, PASSED, type Scope, testsIn, type Verdict } from "@asmgrade/harness/scoring";
import { diagnose, type FailedRun } from "../explain/diagnoses.ts";
import { behaviourOn, explainFailure } from "../explain/failure.ts";
import type { ReplayContext } from "../explain/replay.ts";
import { sourceView } from "../explain/source-view.ts";
import { Examination, type Outcome } from "./outcome.ts";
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
  private flawedTest: string | undefined;

  constructor(
    private readonly exam: Examination,
    private readonly publicCases: readonly Case[],
    private readonly replay: ReplayContext,
  ) {}

  verdict(test: SuiteTest, hidden: boolean): Verdict {
    const { flaw } = this.exam.program;
    if (flaw) return this.flawed(flaw, test, hidden);
    const problem = test.check ? checkRubric(this.exam, test.check, this.publicCases) : this.firstFailure(test, hidden);
    return problem ? failed(problem) : PASSED;
  }

  private flawed(flaw: TestDetail, { name }: SuiteTest, hidden: boolean): Verdict {
    if (this.flawedTest !== undefined) return blockedBy(this.flawedTest);
    if (!hidden) this.flawedTest = name;
    return failed(flaw);
  }

  private firstFailure(test: SuiteTest, hidden: boolean): TestDetail | undefined {
    const { exam } = this;
    const index = test.cases.findIndex((testCase) => !exam.outcome(testCase).passed);
    const testCase = test.cases[index];
    if (!testCase) return undefined;
    const found = { testCase, outcome: exam.outcome(testCase) };
    const failure = hidden ? found : shrink(exam, test, index, found);
    this.failedRuns.set(test.name, { test, outcome: failure.outcome });
    const withTrace = !hidden && this.traced++ < TRACED_FAILURES;
    return { ...explainFailure(exam, failure, this.replay, withTrace), behaviour: behaviourOn(exam, testCase, index) };
  }
}

export async function gradeProgram(
  program: Program,
  suite: Suite,
  scope: Scope,
  replay: ReplayContext,
): Promise<Grading> {
  const exam = new Examination(program, suite);
  const testsWithin = (within: Scope) => suite.groups.flatMap((group) => testsIn(group, within));
  const publicCases = testsWithin({ publicOnly: true }).flatMap((test) => (isRuleTest(test) ? [] : test.cases));
  const judge = new Judge(exam, publicCases, replay);
  const marks = await judgeGroups(suite.groups, scope, (test, hidden) => judge.verdict(test, hidden));
  const failures = marks.tests.flatMap((result): FailedRun[] => {
    const failedRun = judge.failedRuns.get(result.name);
    return failedRun ? [{ ...failedRun, result }] : [];
  });
  return {
    status: "graded",
    ...marks,
    diagnoses: diagnose(exam, testsWithin(scope), failures, suite.wrongSolutions),
    notices: [],
    sources: [sourceView(exam, publicCases, suite.warnUnwritten)],
  };
}
