import type { LatePenalty, Override, ReviewFlag, Ruling } from "@asmgrade/course/policy";
import type { Adjustment, SubmissionResult } from "@asmgrade/harness/result";
import { exact, roundScore } from "@asmgrade/harness/scoring";

function adjusted(result: SubmissionResult, adjustment: Omit<Adjustment, "from">): SubmissionResult {
  const adjustments = [...(result.adjustments ?? []), { ...adjustment, from: result.score }];
  return { ...result, score: adjustment.to, adjustments };
}

function afterPenalty(result: SubmissionResult, { percent, of, comment }: LatePenalty): SubmissionResult {
  const { score, maxScore } = result;
  if (score === null) return result;
  const loss = exact(of === "maximum" ? maxScore : score)
    .mul(exact(percent))
    .div(100);
  const left = roundScore(exact(score).sub(loss), exact(maxScore)).score;
  return adjusted(result, { kind: "late", to: Math.min(score, Math.max(0, left)), comment });
}

function afterOverride(result: SubmissionResult, { score, comment, reason }: Override): SubmissionResult {
  const to = score ?? result.score;
  // A comment alone must not turn our failure into a score.
  if (to === null) return result;
  const overridden = adjusted(result, { kind: "override", to, comment, reason });
  if (score === undefined) return overridden;
  // A score of the instructor's own settles every doubt, our failure and missing work included.
  const notices = result.notices.map(({ needsReview: _, holdsMark: __, ...notice }) => notice);
  return { ...overridden, notices, absent: undefined, status: "graded" };
}

function flagged(result: SubmissionResult, flags: readonly ReviewFlag[]): SubmissionResult {
  const notices = flags.map((flag) => ({ ...flag, needsReview: true, hidden: true }));
  return { ...result, notices: [...result.notices, ...notices] };
}

/** The final mark. The grader has charged for any typos; next comes the late penalty, and then any override. */
export function applyRuling(result: SubmissionResult, ruling: Ruling = {}): SubmissionResult {
  const { late, review, override, flags = [] } = ruling;
  const noted = flagged(result, review ? [{ message: review }] : []);
  const timed = late ? afterPenalty(noted, late) : noted;
  return flagged(override ? afterOverride(timed, override) : timed, flags);
}
