import type { TestDetail } from "@asmgrade/harness/result";
import { CaseRunner } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import { shrink } from "../core/shrink.ts";
import type { RunRules } from "../core/start.ts";
import type { Case, SuiteTest } from "../core/suite.ts";
import { explainFailure } from "./failure.ts";
import { inputsOf } from "./values.ts";

export interface DescribedCase {
  /** A failing random case is simplified, as in a report. */
  testCase: Case;
  inputs: NonNullable<TestDetail["inputs"]>;
  /** Undefined when it passes. */
  reason?: string;
}

/** One case of a test on its own, whatever the test's prerequisites. */
export function describeCase(program: Program, rules: RunRules, test: SuiteTest, testCase: Case): DescribedCase {
  const runner = new CaseRunner(program, rules);
  const outcome = runner.outcome(testCase);
  if (outcome.passed) return { testCase, inputs: inputsOf(program, rules, testCase) };
  const failure = shrink(runner, test, test.cases.indexOf(testCase), { testCase, outcome });
  const { inputs = [], reason } = explainFailure(runner, failure, { command: "", machineFlags: [], folder: "" }, false);
  return { testCase: failure.testCase, inputs, reason };
}
