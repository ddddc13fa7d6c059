import { plainSpacing } from "@asmgrade/base";

/** How far down a header is looked for. */
export const ROWS_ABOVE_HEADER = 20;

export interface Row {
  line: number;
  /** Trimmed, with ordinary spaces. */
  cells: string[];
  /** As the file has them, for copying. */
  values: string[];
}

/** How a CSV file is written. */
export interface CsvStyle {
  delimiter: string;
  lineEnd: string;
  hasByteOrderMark: boolean;
}

/** A CSV file, or one sheet of a workbook. */
export interface Sheet {
  /** What messages call it: its path, with the sheet's name if the workbook has several. */
  path: string;
  /** A workbook has none. */
  style?: CsvStyle;
  header: Row;
  /** The rows below the header that hold anything. */
  rows: Row[];
  /** Says so if the encoding had to be guessed. */
  notices: string[];
}

/** Whether a heading, as `columnKey` gives it, is one that the caller is looking for. */
export type IsKnown = (key: string) => boolean;

export function rowOf(line: number, values: string[]): Row {
  return { line, values, cells: values.map((value) => value && plainSpacing(value).trim().normalize()) };
}

export function holdsAnything({ cells }: Row): boolean {
  return cells.some((cell) => cell !== "");
}

/** Text without case, accents, spacing or punctuation. */
export function headingKey(title: string): string {
  return title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** `Student #` is a number, where `Student` is a name. */
export function columnKey(title: string): string {
  return headingKey(title.replace(/#$/, "no"));
}

/** The row near the top with the most known headings, and how many it has. */
export function bestHeader(rows: readonly Row[], isKnown: IsKnown): { at: number; known: number } {
  const counts = rows
    .slice(0, ROWS_ABOVE_HEADER + 1)
    .map(({ cells }) => new Set(cells.map(columnKey).filter(isKnown)).size);
  const known = Math.max(0, ...counts);
  return { at: counts.indexOf(known), known };
}

/** The first of `keys` that is a column's heading. */
export function columnOf({ header }: Sheet, ...keys: string[]): number | undefined {
  const headings = header.cells.map(columnKey);
  return keys.map((key) => headings.indexOf(key)).find((column) => column >= 0);
}

/** Undefined for an empty cell, or a column that the sheet lacks. */
export function cellOf(row: Row, column: number | undefined): string | undefined {
  return (column === undefined ? undefined : row.cells[column]) || undefined;
}

export function hasColumns(sheet: Sheet, keys: readonly string[]): boolean {
  return keys.every((key) => columnOf(sheet, key) !== undefined);
}
