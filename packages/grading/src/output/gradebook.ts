import { counted, UsageError } from "@asmgrade/base";
import { type FilledGradebook, fillGradebook, type GradeRow, listing } from "@asmgrade/course/gradebook";
import { isHeldBack, needsReview, type SubmissionResult } from "@asmgrade/harness/result";

/** Why a mark is not one of record, as a clause. */
function whyWithheld({ score, notices }: SubmissionResult): string | undefined {
  if (score === null) return "asmgrade failed to grade it";
  const holding = notices.filter((notice) => isHeldBack({ score, notices: [notice] }));
  const cause = holding.find(({ holdsMark }) => holdsMark) ?? holding[0];
  return cause && `its ${score === 0 ? "zero" : "mark"} needs your review (${cause.message.replace(/\.$/, "")})`;
}

function rowOf(result: SubmissionResult): GradeRow {
  const { id, name, identity, members, score, maxScore, adjustments = [] } = result;
  const comment = adjustments.flatMap((adjustment) => adjustment.comment ?? []).join("\n");
  return { id, name, identity, members, score, maxScore, comment, withheld: whyWithheld(result) };
}

function noticesOn(book: FilledGradebook, results: readonly SubmissionResult[]): string[] {
  const { column, filled, notWritten, unmatchedStudents } = book;
  const written = new Set(filled.map(({ id }) => id));
  const flagged = results.flatMap((result) =>
    written.has(result.id) && needsReview(result) ? `\`${result.id}\`` : [],
  );
  const refused = notWritten.map(({ id, reason }) => `\`${id}\`, as ${reason}`);
  const changed = filled.flatMap(({ student, points, replaced }) =>
    replaced ? `${student}, ${replaced} by ${points}` : [],
  );
  return [
    `${counted(filled.length, "score")} went into the gradebook's column \`${column}\`.`,
    ...listing("Not written to the gradebook", refused),
    ...listing("Left as they were in the gradebook, since no submission is known to be theirs", unmatchedStudents),
    ...listing("Written to the gradebook, but to check first", flagged),
    ...listing("Replaced in the gradebook", changed),
    ...book.notices,
  ];
}

/** The first choice of Canvas column that the file accepts. With none, the first choice's fault is thrown. */
async function usableColumn(path: string, [column, ...others]: (string | undefined)[]): Promise<string | undefined> {
  try {
    await fillGradebook(path, [], { assignment: column });
    return column;
  } catch (error) {
    if (!(error instanceof UsageError) || others.length === 0) throw error;
    return usableColumn(path, others).catch(() => Promise.reject(error));
  }
}

/**
 * Checks the file at once, so that a wrong one is not found only after hours of grading. The function that it returns
 * gives the filled copy, and what the instructor should know before importing it.
 */
export async function openGradebook(path: string, columns: (string | undefined)[]) {
  const assignment = await usableColumn(path, columns);
  return async (results: readonly SubmissionResult[]) => {
    // Someone with no submission of their own may be in a group, or behind one that fits nobody.
    const rows = results.filter((result) => !result.absent).map(rowOf);
    const book = await fillGradebook(path, rows, { assignment });
    return { text: book.text, notices: noticesOn(book, results) };
  };
}
