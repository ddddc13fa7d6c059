import type { SubmissionResult, TestResult } from "./model.ts";

declare const safeForStudent: unique symbol;

/** A result with all hidden detail removed. Renderers for students accept nothing else. */
export type StudentResult = SubmissionResult & { readonly [safeForStudent]: true };

function nameAndOutcome({ name, group, status, score, maxScore, hidden }: TestResult): TestResult {
  return { name, group, status, score, maxScore, hidden };
}

/** The one place where hidden detail is removed. */
export function studentView(result: SubmissionResult): StudentResult {
  const view: SubmissionResult = {
    ...result,
    tests: result.tests.map((test) => (test.hidden ? nameAndOutcome(test) : test)),
    diagnoses: result.diagnoses.filter((diagnosis) => !diagnosis.hidden),
    notices: result.notices.filter((notice) => !notice.hidden),
    adjustments: result.adjustments?.map(({ kind, from, to, comment }) => ({ kind, from, to, comment })),
  };
  return view as StudentResult;
}
