import { quoted, UsageError } from "@asmgrade/formats";
import type { Claimant } from "../policy/matching.ts";
import { cellOf, type Row, type Sheet } from "../policy/sheet.ts";
import type { Person } from "../submissions/submission.ts";

export interface GradeRow extends Claimant {
  /** Everyone in a group, each of whom gets the score. */
  members?: Person[];
  /** Null when grading failed. Nothing is written then. */
  score: number | null;
  maxScore: number;
  comment?: string;
}

/** One student's line in the platform's file. */
export interface Seat extends Person {
  row: Row;
  /** What the assignment is out of on the platform. */
  maximum?: number;
  /** Why the grade there must stay as it is. */
  locked?: string;
}

/** What filling needs to know about one platform's file. */
export interface Gradebook {
  seats: Seat[];
  gradeColumn: number;
  commentColumn?: number;
  decimalMark: "." | ",";
  /** Puts right whatever the platform's download leaves unclear about who a row is from. */
  identify?(grade: GradeRow): GradeRow;
}

/** A number as a platform writes it, where the last dot or comma is the decimal mark. */
export function numberIn(cell: string | undefined): number | undefined {
  if (cell === undefined || !/^\d[\d.,\s]*$/.test(cell)) return undefined;
  const mark = Math.max(cell.lastIndexOf("."), cell.lastIndexOf(","));
  const digits = (text: string) => text.replace(/\D/g, "");
  return Number(mark < 0 ? digits(cell) : `${digits(cell.slice(0, mark))}.${digits(cell.slice(mark))}`);
}

/** What the assignment is out of. A value that cannot be read stops us, or every score would be on the wrong scale. */
export function maximumIn({ path }: Sheet, row: Row, column: number | undefined): number | undefined {
  const cell = cellOf(row, column);
  const maximum = numberIn(cell);
  if (cell === undefined || maximum !== undefined) return maximum;
  throw new UsageError(
    `${path}:${row.line}: the maximum ${quoted(cell)} is not a plain number. Export the file again.`,
  );
}

export function decimalMarkOf(cell: string | undefined): "." | "," {
  return /,\d+$/.test(cell ?? "") ? "," : ".";
}
