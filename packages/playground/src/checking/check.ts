import type { Diagnostic } from "@asmgrade/base";
import type { Diagnosis, TestResult } from "@asmgrade/harness/result";
import { type Case, gradeProgram, type Program, type Suite, testsOf } from "@asmgrade/program-grader/core";

/** Where a test went wrong, in terms that the debugger can return to. */
interface FailingRun {
  caseIndex: number;
  /** How many steps have run once the wrong value is written. */
  wrongStep?: number;
}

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

function grade(program: Program, suite: Suite) {
  // The page replays a failure in its own debugger, so it shows no command.
  return gradeProgram(program, suite, { publicOnly: true }, { command: "", machineFlags: [], folder: "" });
}

async function failingRun(program: Program, suite: Suite, cases: readonly Case[]): Promise<FailingRun | undefined> {
  for (const [caseIndex, testCase] of cases.entries()) {
    const groups = [{ name: "", points: 1, tests: [{ name: "", cases: [testCase] }] }];
    const [result] = (await grade(program, { ...suite, groups, wrongSolutions: [] })).tests;
    if (result?.status !== "failed") continue;
    const { culprit, skippedSteps = 0 } = result.detail?.trace ?? {};
    return { caseIndex, wrongStep: culprit === undefined ? undefined : skippedSteps + culprit + 1 };
  }
  return undefined;
}

/** Runs the public tests. */
export async function check(program: Program, suite: Suite): Promise<Checked> {
  const { score, maxScore, diagnoses, sources, tests: results } = await grade(program, suite);
  const tests: CheckedTest[] = [];
  for (const result of results) {
    const { cases = [] } = testsOf(suite).find(({ name }) => name === result.name) ?? {};
    const canReplay = result.status === "failed" && !program.loadError;
    tests.push({ ...result, failingRun: canReplay ? await failingRun(program, suite, cases) : undefined });
  }
  const known = new Set(program.assembly.diagnostics);
  const warnings = sources.flatMap(({ diagnostics }) => diagnostics).filter((diagnostic) => !known.has(diagnostic));
  return { score, maxScore, diagnoses, warnings, tests };
}
