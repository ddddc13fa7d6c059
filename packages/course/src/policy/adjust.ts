import { UsageError } from "@asmgrade/formats";
import { DateTime } from "luxon";
import type { Submission } from "../submissions/submission.ts";
import type { Deadline } from "./deadline.ts";
import { latenessOf, untimedNotice } from "./lateness.ts";
import { type Author, bySubmission } from "./lookup.ts";
import type { Override } from "./overrides.ts";
import { roundedPoints } from "./points.ts";

export interface Mark extends Author, Pick<Submission, "submittedAt" | "markedLate"> {
  /** What the tests gave. Null when grading failed. */
  score: number | null;
  maxScore: number;
}

export interface Adjustment {
  kind: "late" | "override";
  from: number | null;
  to: number;
  /** For the student. */
  comment?: string;
  /** For the instructor. */
  reason?: string;
}

export interface AdjustedMark {
  score: number | null;
  adjustments: Adjustment[];
  /** Why the instructor should look at this mark before releasing it. */
  review?: string;
}

export interface Policy {
  deadline?: Deadline;
  overrides?: ReadonlyMap<string, Override>;
}

function afterDeadline(mark: Mark, due: DateTime, deadline: Deadline): AdjustedMark {
  const { score, maxScore } = mark;
  const lateness = latenessOf(mark, due, deadline);
  if (lateness.status === "unknown" && (mark.markedLate || mark.submittedAt !== undefined)) {
    return { score, adjustments: [], review: `No late penalty was applied: ${lateness.why}.` };
  }
  if (lateness.status !== "late" || score === null) return { score, adjustments: [] };
  const loss = ((deadline.latePenalty?.of === "maximum" ? maxScore : score) * lateness.percent) / 100;
  const to = Math.min(score, loss === 0 ? score : roundedPoints(Math.max(0, score - loss), maxScore));
  return { score: to, adjustments: [{ kind: "late", from: score, to, comment: lateness.comment }] };
}

function afterOverride(mark: AdjustedMark, { score, comment, reason }: Override): AdjustedMark {
  const to = score ?? mark.score;
  // A comment alone must not turn our failure into a score.
  if (to === null) return mark;
  const adjustments = [...mark.adjustments, { kind: "override" as const, from: mark.score, to, comment, reason }];
  return score === undefined ? { ...mark, adjustments } : { score, adjustments };
}

function deadlineNotices(marks: readonly Mark[]): string[] {
  // No penalty could change a zero, which is also the mark of everyone who handed in nothing.
  const untimed = marks.filter(({ submittedAt, score }) => submittedAt === undefined && score !== 0);
  return untimed.length > 0 ? [untimedNotice(untimed.length)] : [];
}

/** The final mark of each submission, by id: the late penalty first, then any override. */
export function applyPolicy(
  marks: readonly Mark[],
  { deadline, overrides = new Map() }: Policy,
): { marks: Map<string, AdjustedMark>; notices: string[] } {
  const extensions = bySubmission(deadline?.extensions ?? new Map<string, DateTime>(), marks, "extension");
  const overridden = bySubmission(overrides, marks, "override");
  const adjusted = marks.map((mark): [string, AdjustedMark] => {
    const timed = deadline
      ? afterDeadline(mark, DateTime.max(deadline.due, ...(extensions.found.get(mark.id) ?? [])), deadline)
      : { score: mark.score, adjustments: [] };
    const [override, second] = overridden.found.get(mark.id) ?? [];
    if (second) throw new UsageError(`The overrides file has two entries for \`${mark.id}\`. Keep one.`);
    return [mark.id, override ? afterOverride(timed, override) : timed];
  });
  const notices = [...(deadline ? deadlineNotices(marks) : []), ...extensions.notices, ...overridden.notices];
  return { marks: new Map(adjusted), notices };
}
