import { CaseRunner, runCase } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import type { Case, Suite, SuiteTest } from "../core/suite.ts";

/** Varied inputs may lie outside what the statement promises, where a right program need not match the solution. */
const VARIED_MISSES_ALLOWED = 1 / 4;

/** The first of the tests' cases that a program fails, with the whole of the assignment's step budget. */
export function firstFailure(runner: CaseRunner, tests: readonly SuiteTest[]): Case | undefined {
  for (const { cases } of tests) for (const testCase of cases) if (!runner.outcome(testCase).passed) return testCase;
  return undefined;
}

/** The share of inputs that no test has on which a program differs from the solution; undefined if that rules it out. */
export function missesOnNewInputs(program: Program, suite: Suite): number | undefined {
  const fails = (testCase: Case) => !runCase(program, suite, testCase).passed;
  if (suite.reference?.freshCases().some(fails)) return undefined;
  const varied = suite.reference?.variedCases() ?? [];
  const share = varied.filter(fails).length / (varied.length || 1);
  return share > VARIED_MISSES_ALLOWED ? undefined : share;
}

/** Whether a program passes these cases only with what the assignment leaves in unset registers and memory. */
export function needsItsFill(program: Program, suite: Suite, cases: readonly Case[]): boolean {
  const runner = new CaseRunner(program, { ...suite, fill: suite.fill === "random" ? "zero" : "random" });
  return cases.some((testCase) => !runner.outcome(testCase).passed);
}
