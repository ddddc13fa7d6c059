import type { TestDetail } from "@asmgrade/harness/result";
import { blockedBy, failed, judgeGroups, type Marks, PASSED, type Scope } from "@asmgrade/harness/scoring";
import type { CaseRunner } from "./outcome.ts";
import { checkRubric } from "./rubric.ts";
import { type Case, publicCasesOf, type Suite, type SuiteTest } from "./suite.ts";

/** `explain` is given each test that fails on a run, with its first failing case. Without it, no time goes on words. */
export function marksOf(
  runner: CaseRunner,
  suite: Suite,
  scope: Scope,
  explain: (test: SuiteTest, testCase: Case, hidden: boolean) => TestDetail = () => ({ reason: "A case fails." }),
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
