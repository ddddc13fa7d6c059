import { type FilledGradebook, fillGradebook, type GradeRow } from "@asmgrade/course/gradebook";
import { counted, UsageError } from "@asmgrade/formats";
import { isHeldBack, needsReview, type SubmissionResult } from "@asmgrade/harness/result";

export interface GradebookFiller {
  /** The filled copy, and what the instructor should know before importing it. */
  fill(results: readonly SubmissionResult[]): Promise<{ text: string; notices: string[] }>;
}

/** A mark that is held back still claims its student's row, so that nobody else's score can land there. */
function rowOf(result: SubmissionResult): GradeRow {
  const { id, name, identity, members, score, maxScore, adjustments = [] } = result;
  const comment = adjustments.flatMap((adjustment) => adjustment.comment ?? []).join("\n");
  return { id, name, identity, members, maxScore, comment, score: isHeldBack(result) ? null : score };
}

function noticesOn(book: FilledGradebook, results: readonly SubmissionResult[]): string[] {
  const { column, filled, notWritten, unmatchedStudents } = book;
  const idsWhere = (test: (result: SubmissionResult) => boolean) => new Set(results.filter(test).map(({ id }) => id));
  const [held, flagged] = [idsWhere(isHeldBack), idsWhere(needsReview)];
  const zeros = idsWhere(({ score }) => score === 0);
  const about = (subject: string, items: string[]) => (items.length > 0 ? [`${subject}: ${items.join("; ")}.`] : []);
  const quotedId = ({ id }: { id: string }) => `\`${id}\``;
  return [
    `${counted(filled.length, "score")} went into the gradebook's column \`${column}\`.`,
    ...book.notices,
    ...about(
      "Not written to the gradebook",
      notWritten.map(
        (row) =>
          `${quotedId(row)}, as ${held.has(row.id) ? `its ${zeros.has(row.id) ? "zero" : "mark"} needs your review` : row.reason}`,
      ),
    ),
    ...about("Left as they were in the gradebook, since no submission is known to be theirs", unmatchedStudents),
    ...about("Written to the gradebook, but to check first", filled.filter(({ id }) => flagged.has(id)).map(quotedId)),
    ...about(
      "Replaced in the gradebook",
      filled.flatMap(({ student, points, replaced }) => (replaced ? `${student}, ${replaced} by ${points}` : [])),
    ),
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

/** Checks the file at once, so that a wrong one is not found only after hours of grading. */
export async function openGradebook(path: string, columns: (string | undefined)[]): Promise<GradebookFiller> {
  const assignment = await usableColumn(path, columns);
  return {
    async fill(results) {
      // Someone with no submission of their own may be in a group, or behind one that fits nobody.
      const rows = results.filter((result) => !result.absent).map(rowOf);
      const book = await fillGradebook(path, rows, { assignment });
      return { text: book.text, notices: noticesOn(book, results) };
    },
  };
}
