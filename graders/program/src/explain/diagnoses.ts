import type { Diagnosis, TestResult } from "@asmgrade/harness/result";
import type { CaseRunner, Outcome } from "../core/outcome.ts";
import { mistakesShown } from "../core/predictions.ts";
import { isRuleTest, type SuiteTest, type WrongSolution } from "../core/suite.ts";

/** A test that failed on a run, with the outcome that its detail describes. */
export interface FailedRun {
  test: SuiteTest;
  result: TestResult;
  outcome: Outcome;
}

/** From a public test only. A random one is preferred, as its input has been made as simple as it can be. */
function clearest(failures: readonly FailedRun[]): FailedRun | undefined {
  const shown = failures.filter(({ result }) => !result.hidden);
  return shown.find(({ test }) => test.random) ?? shown[0];
}

function exampleFrom(failure: FailedRun | undefined): Diagnosis["example"] {
  const detail = failure?.result.detail;
  if (!detail) return undefined;
  const input = detail.inputs?.map(({ name, value }) => `${name} = ${value}`).join(", ") || "(none)";
  return { input, outcome: detail.reason, replay: detail.replay, ...(!failure.test.random && { asWritten: true }) };
}

const namesOf = (failures: readonly FailedRun[]) => failures.map(({ test }) => test.name);

const BAD_ENDINGS = [
  { id: "endless-loop", reason: "step-limit", message: "Your program goes round a loop that does not end." },
  { id: "fault", reason: "fault", message: "Your program stops on something that the machine cannot do." },
];

/** A loop or a fault is a fact, not a guess, so it may lead the page when no known mistake fits. */
function badEndings(failures: readonly FailedRun[]): Diagnosis[] {
  return BAD_ENDINGS.flatMap(({ id, reason, message }) => {
    const alike = failures.filter(({ outcome }) => outcome.endedBadly && outcome.ending?.stop.reason === reason);
    const shown = clearest(alike);
    const detail = shown?.result.detail;
    if (!detail) return [];
    const { help: hint, file, lines } = detail;
    return { id, message, hint, explains: namesOf(alike), example: exampleFrom(shown), file, lines };
  });
}

function knownMistakes(
  runner: CaseRunner,
  tests: readonly SuiteTest[],
  failures: readonly FailedRun[],
  wrongSolutions: readonly WrongSolution[],
): Diagnosis[] {
  if (failures.length === 0) return [];
  const evidence = { explains: namesOf(failures), example: exampleFrom(clearest(failures)) };
  return mistakesShown(runner, tests, wrongSolutions).map((mistake) => ({ ...mistake, ...evidence }));
}

export function diagnose(
  runner: CaseRunner,
  tests: readonly SuiteTest[],
  failures: readonly FailedRun[],
  wrongSolutions: readonly WrongSolution[],
): Diagnosis[] {
  const known = knownMistakes(runner, tests, failures, wrongSolutions);
  if (known.length > 0) return known;
  // A program that also breaks a rule still gives the answers that its other mistake leads to.
  const answers = tests.filter((test) => !isRuleTest(test));
  const wrongAnswers = failures.filter(({ test }) => !isRuleTest(test));
  const inAnswers = knownMistakes(runner, answers, wrongAnswers, wrongSolutions);
  if (inAnswers.length === 0) return badEndings(failures);
  return [...inAnswers, ...badEndings(failures.filter(({ test }) => isRuleTest(test)))];
}
