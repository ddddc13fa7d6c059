import type { Grading } from "@asmgrade/harness";
import type { TestDetail } from "@asmgrade/harness/result";
import { blockedBy, failed, judgeGroups, type Marks, PASSED, type Scope, testsIn } from "@asmgrade/harness/scoring";
import { diagnose, type FailedTest } from "../explain/diagnoses.ts";
import { behaviourOn, explainFailure } from "../explain/failure.ts";
import type { ReplayContext } from "../explain/replay.ts";
import { sourceView } from "../explain/source-view.ts";
import { CaseRunner } from "./outcome.ts";
import type { Program } from "./program.ts";
import { checkRubric } from "./rubric.ts";
import { shrink } from "./shrink.ts";
import { type Case, isRuleTest, type Suite, type SuiteTest } from "./suite.ts";

/** Each trace adds to the student's page, and the first few failures are the ones to fix. */
const TRACED_FAILURES = 3;

function testsWithin({ groups }: Suite, scope: Scope): SuiteTest[] {
  return groups.flatMap((group) => testsIn(group, scope));
}

function publicCasesOf(suite: Suite): Case[] {
  return testsWithin(suite, { publicOnly: true }).flatMap((test) => (isRuleTest(test) ? [] : test.cases));
}

/** `explain` is given each test that fails on a run, with its first failing case. */
function judgeTests(
  runner: CaseRunner,
  suite: Suite,
  scope: Scope,
  explain: (test: SuiteTest, testCase: Case, hidden: boolean) => TestDetail,
): Promise<Marks> {
  const { loadError } = runner.program;
  /** The public test that has reported why the program cannot run. */
  let reporter: string | undefined;
  return judgeGroups(suite.groups, scope, (test, hidden) => {
    if (loadError) {
      if (reporter !== undefined) return blockedBy(reporter);
      if (!hidden) reporter = test.name;
      return failed(loadError);
    }
    const failing = test.cases.find((testCase) => !runner.outcome(testCase).passed);
    if (failing) return failed(explain(test, failing, hidden));
    const problem = test.check && checkRubric(runner, test.check, publicCasesOf(suite));
    return problem ? failed(problem) : PASSED;
  });
}

/** The marks that `gradeProgram` gives, without the cost of explaining them. */
export async function markProgram(program: Program, suite: Suite, scope: Scope): Promise<Grading> {
  const marks = await judgeTests(new CaseRunner(program, suite), suite, scope, () => ({ reason: "A case fails." }));
  return { status: "graded", ...marks, diagnoses: [], notices: [], sources: [] };
}

/** Without `replay`, a failure comes with no command that repeats it. */
export async function gradeProgram(
  program: Program,
  suite: Suite,
  scope: Scope,
  replay?: ReplayContext,
): Promise<Grading> {
  const runner = new CaseRunner(program, suite);
  const failures: FailedTest[] = [];
  let traced = 0;
  const marks = await judgeTests(runner, suite, scope, (test, testCase, hidden) => {
    const index = test.cases.indexOf(testCase);
    const found = { testCase, outcome: runner.outcome(testCase) };
    const failure = hidden ? found : shrink(runner, test, index, found);
    const withTrace = !hidden && traced++ < TRACED_FAILURES;
    const detail = explainFailure(runner, failure, replay, withTrace);
    failures.push({ test, hidden, outcome: failure.outcome, detail });
    return { ...detail, behaviour: behaviourOn(runner, testCase, index) };
  });
  return {
    status: "graded",
    ...marks,
    diagnoses: diagnose(runner, testsWithin(suite, scope), failures, suite.wrongSolutions),
    notices: [],
    sources: [sourceView(runner, publicCasesOf(suite), suite.warnUnwritten)],
  };
}
