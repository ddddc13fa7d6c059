import type { SubmissionResult } from "./model.ts";

/** A person should look at this mark before it is released. */
export function needsReview({ notices }: Pick<SubmissionResult, "notices">): boolean {
  return notices.some((notice) => notice.needsReview);
}

/** The mark is in too much doubt to be one of record. */
export function isHeldBack({ score, notices }: Pick<SubmissionResult, "score" | "notices">): boolean {
  return notices.some((notice) => notice.needsReview && (score === 0 || notice.holdsMark));
}
