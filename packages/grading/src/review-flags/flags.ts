// Marks that the tests gave, but that may not be the mark of the student's work. The same for every grader.
import type { Assignment } from "@asmgrade/course/assignment";
import type { SubmissionContents } from "@asmgrade/course/submissions";
import type { Grader, Grading } from "@asmgrade/harness";
import { type Notice, needsReview } from "@asmgrade/harness/result";
import { isReadable } from "../packed-submission.ts";
import { ownCodeNotices } from "./own-code.ts";
import { starterDetector } from "./starter.ts";

const UNREAD = "Something was handed in that could not be graded, so your instructor needs to look at it.";

/** The graders say why they could not read the work. This sees that the zero is flagged, whatever the reason. */
function flaggedIfUnread({ files, refused }: SubmissionContents, grading: Grading): Notice[] {
  const { status, score, notices } = grading;
  const isUnread = refused.length > 0 ? score === 0 : status === "missing" && files.length > 0;
  if (!isUnread || needsReview(grading)) return notices;
  const isReason = ({ file }: Notice) => status === "missing" || refused.some(({ path }) => path === file);
  const reason = notices.find(isReason);
  if (!reason) return [...notices, { message: UNREAD, needsReview: true }];
  return notices.map((notice) => (notice === reason ? { ...notice, needsReview: true } : notice));
}

/** The same grader, which also flags unread work, the untouched starter and copies of asmgrade. No score changes. */
export function withReviewFlags(grader: Grader, assignment: Pick<Assignment, "folder">): Grader {
  const starterNotices = starterDetector(assignment, grader);
  return {
    ...grader,
    async grade(contents) {
      const grading = await grader.grade(contents);
      const files = contents.files.filter(isReadable);
      // Only a native program can run a copy of asmgrade.
      const copied = grader.isolation === undefined ? [] : await ownCodeNotices(files);
      const untouched = await starterNotices(files, grading);
      return { ...grading, notices: [...copied, ...untouched, ...flaggedIfUnread(contents, grading)] };
    },
  };
}
