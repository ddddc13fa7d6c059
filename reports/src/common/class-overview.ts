import { groupBy, sum } from "@asmgrade/base";
import { type ClassResult, isHeldBack, needsReview, type SubmissionResult, typoCharge } from "@asmgrade/harness/result";
import { type Marks, marksOf, twoPlaces } from "./points.ts";

const CONCERNS = ["Grader error", "Check before release", "Nothing to grade"] as const;

/** Submissions that need a person, all for the same reason. */
export interface Concern {
  kind: (typeof CONCERNS)[number];
  message: string;
  students: SubmissionResult[];
}

function concernKind(result: SubmissionResult): Concern["kind"] | undefined {
  if (result.status === "error") return "Grader error";
  if (needsReview(result) && !result.absent) return "Check before release";
  return result.status === "missing" ? "Nothing to grade" : undefined;
}

export function needsPerson(result: SubmissionResult): boolean {
  return concernKind(result) !== undefined;
}

function concernMessage({ status, notices }: SubmissionResult): string {
  const relevant = notices.filter((notice) => status !== "graded" || notice.needsReview);
  return relevant.map((notice) => notice.message).join(" ") || "No reason was recorded.";
}

/** Gravest first. */
export function concerns({ submissions }: ClassResult): Concern[] {
  const byKind = groupBy(submissions, concernKind);
  return CONCERNS.flatMap((kind) =>
    [...groupBy(byKind.get(kind) ?? [], concernMessage)].map(([message, students]) => ({ kind, message, students })),
  );
}

/** Missing work and grader errors have no place in an average. */
export function gradedMarks({ submissions }: ClassResult): Marks[] {
  return submissions.flatMap((result) => (result.status === "graded" && marksOf(result)) || []);
}

export interface ScoreStatistics {
  mean: number;
  median: number;
  fullMarks: number;
}

export function scoreStatistics(marks: readonly Marks[]): ScoreStatistics | undefined {
  if (marks.length === 0) return undefined;
  const scores = marks.map(({ score }) => score).sort((a, b) => a - b);
  const middle = scores.slice((scores.length - 1) >> 1, (scores.length >> 1) + 1);
  return {
    mean: twoPlaces(sum(scores) / scores.length),
    median: twoPlaces(sum(middle) / middle.length),
    fullMarks: marks.filter(({ score, maxScore }) => score >= maxScore).length,
  };
}

/** The one thing to say of a submission where there is room for no more. */
export function headline(result: SubmissionResult): string {
  if (result.status !== "graded" || isHeldBack(result)) return concernMessage(result);
  const failure = result.tests.find((test) => test.status === "failed");
  return result.diagnoses[0]?.message ?? failure?.detail?.reason ?? failure?.name ?? typoCharge(result)?.comment ?? "";
}
