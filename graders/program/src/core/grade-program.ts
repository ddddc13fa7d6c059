import { type GraderOptions, type Grading, undiagnosed } from "@asmgrade/harness/grader";
import type { Scope } from "@asmgrade/harness/scoring";
import { diagnose } from "../explain/diagnoses.ts";
import { behaviourOn, explainFailure } from "../explain/failure.ts";
import type { FailedTest } from "../explain/findings.ts";
import type { ReplayContext } from "../explain/replay.ts";
import { sourceView } from "../explain/source-view.ts";
import { marksOf } from "./marks.ts";
import { CaseRunner } from "./outcome.ts";
import type { Program } from "./program.ts";
import { shrink } from "./shrink.ts";
import { publicCasesOf, type Suite } from "./suite.ts";

/** Each trace adds to the student's page, and the first few failures are the ones to fix. */
const TRACED_FAILURES = 3;

/** The marks that `gradeProgram` gives, without the cost of explaining them. */
export async function markProgram(program: Program, suite: Suite, scope: Scope): Promise<Grading> {
  const marks = await marksOf(new CaseRunner(program, suite), suite, scope);
  return { status: "graded", ...marks, diagnoses: [], notices: [], sources: [] };
}

/** Without `replay`, a failure comes with no command that repeats it. */
export async function gradeProgram(
  program: Program,
  suite: Suite,
  scope: Scope & Pick<GraderOptions, "repair" | "beforeDiagnosis">,
  replay?: ReplayContext,
): Promise<Grading> {
  const runner = new CaseRunner(program, suite);
  const failures: FailedTest[] = [];
  let traced = 0;
  const marks = await marksOf(runner, suite, scope, (test, testCase, hidden) => {
    const index = test.cases.indexOf(testCase);
    const found = { testCase, outcome: runner.outcome(testCase) };
    const failure = hidden ? found : shrink(runner, test, index, found);
    const withTrace = !hidden && traced++ < TRACED_FAILURES;
    const detail = explainFailure(runner, failure, replay, withTrace);
    failures.push({ ...failure, test, hidden, detail });
    return { ...detail, behaviour: behaviourOn(runner, testCase, index) };
  });
  // Before the diagnosis, whose own runs would otherwise add to what the listing says was reached.
  const sources = [sourceView(runner, publicCasesOf(suite), suite.warnUnwritten)];
  const marked: Grading = { status: "graded", ...marks, diagnoses: [], notices: [], sources };
  if (failures.length === 0) return marked;
  try {
    await scope.beforeDiagnosis?.();
    return { ...marked, ...(await diagnose({ runner, suite, scope, marks }, failures)) };
  } catch (cause) {
    return { ...marked, notices: [undiagnosed(cause)] };
  }
}
