import type { Diagnosis, TestDetail, TestResult } from "@asmgrade/harness/result";
import type { Examination, Outcome } from "../core/outcome.ts";
import { mistakesShown } from "../core/predictions.ts";
import type { SuiteTest, WrongSolution } from "../core/suite.ts";

/** A test that failed on a run, with the outcome that its detail describes. */
export interface FailedRun {
  test: SuiteTest;
  result: TestResult;
  outcome: Outcome;
}

/** From a public test only. A random one is preferred, as its input has been made as simple as it can be. */
function clearestDetail(failures: readonly FailedRun[]): TestDetail | undefined {
  const shown = failures.filter(({ result }) => !result.hidden);
  return (shown.find(({ test }) => test.random) ?? shown[0])?.result.detail;
}

function exampleFrom(detail: TestDetail | undefined, outcome?: string): Diagnosis["example"] {
  const input = detail?.inputs?.map(({ name, value }) => `${name} = ${value}`).join(", ");
  return input ? { input, outcome, replay: detail?.replay } : undefined;
}

const namesOf = (failures: readonly FailedRun[]) => failures.map(({ test }) => test.name);

/** A loop or a fault is a fact, not a guess, so it may lead the page when no known mistake fits. */
function badEnding(id: string, reason: "step-limit" | "fault", failures: readonly FailedRun[]): Diagnosis[] {
  const alike = failures.filter(({ outcome }) => outcome.badEnding && outcome.stop?.reason === reason);
  const detail = clearestDetail(alike);
  if (!detail) return [];
  const { reason: message, help: hint, file, lines } = detail;
  return [{ id, message, hint, explains: namesOf(alike), example: exampleFrom(detail), file, lines }];
}

export function diagnose(
  exam: Examination,
  tests: readonly SuiteTest[],
  failures: readonly FailedRun[],
  wrongSolutions: readonly WrongSolution[],
): Diagnosis[] {
  if (failures.length === 0) return [];
  const known = mistakesShown(exam, tests, wrongSolutions);
  const detail = clearestDetail(failures);
  const evidence = { explains: namesOf(failures), example: exampleFrom(detail, detail?.reason) };
  if (known.length > 0) return known.map((mistake) => ({ ...mistake, ...evidence }));
  return [...badEnding("endless-loop", "step-limit", failures), ...badEnding("fault", "fault", failures)];
}
