import type { Diagnosis, TestDetail } from "@asmgrade/harness/result";
import type { CaseRunner, Outcome } from "../core/outcome.ts";
import { mistakesShown } from "../core/predictions.ts";
import { isRuleTest, type SuiteTest, type WrongSolution } from "../core/suite.ts";

/** A test that failed on a run, with the outcome that its detail describes. */
export interface FailedTest {
  test: SuiteTest;
  hidden: boolean;
  detail: TestDetail;
  outcome: Outcome;
}

/** From a public test only. A random one is preferred, as its input has been made as simple as it can be. */
function clearest(failures: readonly FailedTest[]): FailedTest | undefined {
  const shown = failures.filter(({ hidden }) => !hidden);
  return shown.find(({ test }) => test.random) ?? shown[0];
}

function exampleFrom({ test, detail }: FailedTest): Diagnosis["example"] {
  const input = detail.inputs?.map(({ name, value }) => `${name} = ${value}`).join(", ") || "(none)";
  return { input, outcome: detail.reason, replay: detail.replay, ...(!test.random && { asWritten: true }) };
}

const namesOf = (failures: readonly FailedTest[]) => failures.map(({ test }) => test.name);

const BAD_ENDINGS = [
  { id: "endless-loop", reason: "step-limit", message: "Your program goes round a loop that does not end." },
  { id: "fault", reason: "fault", message: "Your program stops on something that the machine cannot do." },
];

/** A loop or a fault is a fact, not a guess, so it may lead the page when no known mistake fits. */
function badEndings(failures: readonly FailedTest[]): Diagnosis[] {
  return BAD_ENDINGS.flatMap(({ id, reason, message }) => {
    const alike = failures.filter(({ outcome }) => outcome.endedBadly && outcome.ending?.stop.reason === reason);
    const shown = clearest(alike);
    if (!shown) return [];
    const { help: hint, file, lines } = shown.detail;
    return { id, message, hint, explains: namesOf(alike), example: exampleFrom(shown), file, lines };
  });
}

export function diagnose(
  runner: CaseRunner,
  tests: readonly SuiteTest[],
  failures: readonly FailedTest[],
  wrongSolutions: readonly WrongSolution[],
): Diagnosis[] {
  const mistakesIn = (counts: (test: SuiteTest) => boolean): Diagnosis[] => {
    const explained = failures.filter(({ test }) => counts(test));
    if (explained.length === 0) return [];
    const shown = clearest(explained);
    const evidence = { explains: namesOf(explained), example: shown && exampleFrom(shown) };
    return mistakesShown(runner, tests.filter(counts), wrongSolutions).map((mistake) => ({ ...mistake, ...evidence }));
  };
  const inAllTests = mistakesIn(() => true);
  if (inAllTests.length > 0) return inAllTests;
  // A program that also breaks a rule still gives the answers that its other mistake leads to.
  const inAnswers = mistakesIn((test) => !isRuleTest(test));
  if (inAnswers.length === 0) return badEndings(failures);
  return [...inAnswers, ...badEndings(failures.filter(({ test }) => isRuleTest(test)))];
}
