import type { Diagnostic } from "@asmgrade/base";
import type { Diagnosis, TestResult } from "@asmgrade/harness/result";
import {
  type FailingRun,
  firstFailingRun,
  gradeProgram,
  type Program,
  type Suite,
  testsOf,
} from "@asmgrade/program-grader/core";

export interface CheckedTest extends TestResult {
  failingRun?: FailingRun;
}

export interface Checked {
  score: number;
  maxScore: number;
  tests: CheckedTest[];
  diagnoses: Diagnosis[];
  /** What only running the tests could find, such as the use of a register that nothing wrote. */
  warnings: Diagnostic[];
}

/** Runs the public tests. */
export async function check(program: Program, suite: Suite): Promise<Checked> {
  const {
    score,
    maxScore,
    diagnoses,
    sources,
    tests: results,
  } = await gradeProgram(program, suite, { publicOnly: true });
  const tests = results.map((result) => {
    const { cases = [] } = testsOf(suite).find(({ name }) => name === result.name) ?? {};
    const canReplay = result.status === "failed" && !program.loadError;
    return { ...result, failingRun: canReplay ? firstFailingRun(program, suite, cases) : undefined };
  });
  const known = new Set(program.assembly.diagnostics);
  const warnings = sources.flatMap(({ diagnostics }) => diagnostics).filter((diagnostic) => !known.has(diagnostic));
  return { score, maxScore, diagnoses, warnings, tests };
}
