import type { Diagnostic } from "@asmgrade/base";
import {
  type Diagnosis,
  type HintLevel,
  hintsShow,
  type Notice,
  studentView,
  type TestResult,
} from "@asmgrade/harness/result";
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
  notices: Notice[];
  /** What only running the tests could find, such as the use of a register that nothing wrote. */
  warnings: Diagnostic[];
}

function failingRunOf(program: Program, suite: Suite, result: TestResult, hints?: HintLevel): FailingRun | undefined {
  if (result.status !== "failed" || !result.detail || program.loadError) return undefined;
  const { cases = [] } = testsOf(suite).find(({ name }) => name === result.name) ?? {};
  const run = firstFailingRun(program, suite, cases);
  return run && !hintsShow(hints, "line") ? { caseIndex: run.caseIndex } : run;
}

/** Runs the public tests, and gives what a student may see of the result. */
export async function check(program: Program, suite: Suite, hints?: HintLevel): Promise<Checked> {
  const scope = { publicOnly: true, repair: hintsShow(hints, "input") };
  const grading = await gradeProgram(program, suite, scope);
  const { tests: results, diagnoses, notices, sources = [] } = studentView({ id: program.file, ...grading, hints });
  const tests = results.map((result) => ({ ...result, failingRun: failingRunOf(program, suite, result, hints) }));
  const isKnown = ({ code, line }: Diagnostic) =>
    program.assembly.diagnostics.some((known) => known.code === code && known.line === line);
  const warnings = sources.flatMap(({ diagnostics }) => diagnostics).filter((diagnostic) => !isKnown(diagnostic));
  return { score: grading.score, maxScore: grading.maxScore, diagnoses, notices, warnings, tests };
}
