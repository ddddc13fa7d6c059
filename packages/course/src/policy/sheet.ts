import { isUtf8 } from "node:buffer";
import { readFile, stat } from "node:fs/promises";
import { decodeText, plainSpacing, UsageError } from "@asmgrade/formats";
import { CsvError, parse } from "csv-parse/sync";
import { isSystemError, unusablePath } from "../submissions/disk.ts";
import { MIB } from "../submissions/limits.ts";

const LARGEST_SHEET = 32 * MIB;
const DELIMITERS = [",", ";", "\t", "|"];
const ROWS_ABOVE_HEADER = 20;
const CTRL_Z = 0x1a;

export interface Row {
  line: number;
  /** Trimmed, with ordinary spaces. */
  cells: string[];
  /** Where each cell ends in the sheet's bytes, and where the row starts. */
  ends: number[];
  start: number;
}

/** A CSV file, with enough kept to change some cells and leave every other byte alone. */
export interface Sheet {
  path: string;
  /** UTF-8. */
  bytes: Buffer;
  delimiter: string;
  header: Row;
  /** The rows below the header that hold anything. */
  rows: Row[];
  /** Says so if the encoding had to be guessed. */
  notices: string[];
}

/** A column's title without case, accents, spacing or punctuation. */
export function headingKey(title: string): string {
  return title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

async function readAsUtf8(path: string): Promise<{ bytes: Buffer; notices: string[] }> {
  try {
    const { size } = await stat(path);
    if (size > LARGEST_SHEET) throw new UsageError(`${path} is larger than the limit of ${LARGEST_SHEET / MIB} MiB.`);
    const bytes = await readFile(path);
    const decoded = decodeText(bytes);
    if (decoded.text === undefined) {
      const kind = /\.(xlsx?|ods|numbers)$/i.test(path) ? "a spreadsheet workbook" : decoded.notText;
      throw new UsageError(`${path} is ${kind}. Save it as CSV.`);
    }
    const isWide = bytes.includes(0);
    if (isUtf8(bytes) && !isWide && bytes.at(-1) !== CTRL_Z) return { bytes, notices: [] };
    const guess = `${path} is not UTF-8, and was read as Windows-1252. If names look wrong, save it as "CSV UTF-8".`;
    return { bytes: Buffer.from(decoded.text), notices: isWide || isUtf8(bytes) ? [] : [guess] };
  } catch (error) {
    throw isSystemError(error) ? unusablePath(path, error) : error;
  }
}

/** The rows up to the first fault, and the line on which the faulty row starts. */
function parseRows(bytes: Buffer, delimiter: string, to?: number): { rows: Row[]; faultyLine?: number } {
  const rows: Row[] = [];
  let row: Row = { line: 1, cells: [], ends: [], start: 0 };
  try {
    parse(bytes, {
      delimiter,
      to,
      bom: true,
      record_delimiter: ["\r\r\n", "\r\n", "\n", "\r"],
      trim: true,
      relax_column_count: true,
      relax_quotes: true,
      cast(value, { bytes: end }) {
        row.cells.push(plainSpacing(value).trim().normalize());
        row.ends.push(end);
        return value;
      },
      on_record(_, { bytes: end }) {
        rows.push(row);
        const lines = bytes.toString("latin1", row.start, end).match(/\r\r\n|\r\n|\n|\r/g)?.length ?? 0;
        row = { line: row.line + lines, cells: [], ends: [], start: end };
        return null;
      },
    });
    return { rows };
  } catch (error) {
    if (error instanceof CsvError) return { rows, faultyLine: row.line };
    throw error;
  }
}

function findHeader(bytes: Buffer, isKnown: (key: string) => boolean): { delimiter: string; at: number } | undefined {
  let best: { delimiter: string; at: number } | undefined;
  let mostKnown = 0;
  for (const delimiter of DELIMITERS) {
    const { rows } = parseRows(bytes, delimiter, ROWS_ABOVE_HEADER + 1);
    for (const [at, { cells }] of rows.entries()) {
      const known = new Set(cells.map(headingKey).filter(isKnown)).size;
      if (known > mostKnown) [best, mostKnown] = [{ delimiter, at }, known];
    }
  }
  return best;
}

function checkWidth({ path, header, rows, delimiter }: Sheet): void {
  const wide = rows.find(({ cells }) => cells.slice(header.cells.length).some((cell) => cell !== ""));
  if (!wide) return;
  throw new UsageError(
    `${path}:${wide.line}: this row has ${wide.cells.length} cells and the header has ${header.cells.length}. ` +
      `Put quotes around any value that holds ${JSON.stringify(delimiter)}.`,
  );
}

/**
 * Reads a CSV file in any common encoding. The header and the delimiter are those that give the most headings which
 * `isKnown` accepts. Undefined if there are none.
 */
export async function readSheet(path: string, isKnown: (key: string) => boolean): Promise<Sheet | undefined> {
  const { bytes, notices } = await readAsUtf8(path);
  const found = findHeader(bytes, isKnown);
  if (!found) return undefined;
  const { rows, faultyLine } = parseRows(bytes, found.delimiter);
  if (faultyLine)
    throw new UsageError(`${path}:${faultyLine}: a quote opens here and does not end its cell. Close or remove it.`);
  const [header, ...below] = rows.slice(found.at);
  if (!header) return undefined;
  const filled = below.filter(({ cells }) => cells.some((cell) => cell !== ""));
  const sheet = { path, bytes, delimiter: found.delimiter, header, rows: filled, notices };
  checkWidth(sheet);
  return sheet;
}

/** The first of `keys` that is a column's heading. */
export function columnOf({ header }: Sheet, ...keys: string[]): number | undefined {
  const headings = header.cells.map(headingKey);
  return keys.map((key) => headings.indexOf(key)).find((column) => column >= 0);
}

/** Undefined for an empty cell, or a column that the sheet lacks. */
export function cellOf(row: Row, column: number | undefined): string | undefined {
  return (column === undefined ? undefined : row.cells[column]) || undefined;
}

/** The columns by which Canvas's own gradebook is known. */
export const CANVAS_HEADINGS = ["student", "id", "section"];

export function hasColumns(sheet: Sheet, keys: readonly string[]): boolean {
  return keys.every((key) => columnOf(sheet, key) !== undefined);
}
