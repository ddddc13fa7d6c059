import { quoted, UsageError } from "@asmgrade/base";
import type { Claimant } from "../roster/matching.ts";
import type { Platform, Student } from "../roster/students.ts";
import { cellOf, type Row, type Sheet } from "../sheets/sheet.ts";
import type { Person } from "../submissions/submission.ts";

export interface GradeRow extends Claimant {
  /** Everyone in a group, each of whom gets the score. */
  members?: Person[];
  /** Null when grading failed. Nothing is written then. */
  score: number | null;
  /** Why the score must not be written, as a clause. It still claims its row, so nobody else's can land there. */
  withheld?: string;
  maxScore: number;
  comment?: string;
}

/** One student's line in the platform's file. */
export interface Enrolment extends Student {
  /** What the assignment is out of on the platform. */
  maximum?: number;
  /** Why the grade there must stay as it is. */
  locked?: string;
  /** The platform reads no grade from this row, so a copy of it changes nothing. */
  isIgnored?: boolean;
}

/** A column of the file to import, and the column of the export that it copies. */
export interface Column {
  heading: string;
  from: number;
}

/** What filling needs to know about one platform's file. */
export interface Gradebook {
  platform: Platform;
  enrolments: Enrolment[];
  columns: Column[];
  gradeColumn: number;
  commentColumn?: number;
  delimiter: "," | ";";
  decimalMark: "." | ",";
  /** The submissions that no row can be found for while marking is anonymous, and what to say of them. */
  anonymous?: { includes(grade: GradeRow): boolean; notice(count: number): string };
  /** Why the platform would skip these points, as a clause. */
  refusal?(points: number, enrolment: Enrolment): string | undefined;
  /** What to know before importing. */
  notices(label: (enrolment: Enrolment) => string): string[];
}

/** A notice that names some students, or none. Names hold commas, so semicolons part them. */
export function listing(subject: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`${subject}: ${items.join("; ")}.`] : [];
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

/** To two decimals, which is what gradebooks keep, and never up to full marks. */
export function roundedPoints(points: number, maximum: number): number {
  // By way of 12 digits, so that 1.005, which is stored a hair lower, rounds as it reads.
  const exact = Number((points * 100).toPrecision(12));
  const rounded = Math.round(exact) / 100;
  return exact / 100 < maximum && rounded >= maximum ? Math.floor(exact) / 100 : rounded;
}
