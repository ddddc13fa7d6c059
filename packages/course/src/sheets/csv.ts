import { isUtf8 } from "node:buffer";
import { decodeText, UsageError } from "@asmgrade/base";
import { CsvError, parse } from "csv-parse/sync";
import {
  bestHeader,
  type CsvStyle,
  holdsAnything,
  type IsKnown,
  ROWS_ABOVE_HEADER,
  type Row,
  rowOf,
  type Sheet,
} from "./sheet.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const BYTE_ORDER_MARK = "\uFEFF";

/** The rows up to the first fault, and the line on which the faulty row starts. */
function parseRows(bytes: Buffer, delimiter: string, to?: number): { rows: Row[]; faultyLine?: number } {
  const rows: Row[] = [];
  let line = 1;
  try {
    parse(bytes, {
      delimiter,
      to,
      record_delimiter: "\n",
      trim: true,
      relax_column_count: true,
      relax_quotes: true,
      on_record(values: string[], { lines }) {
        rows.push(rowOf(line, values));
        line = lines + 1;
        return null;
      },
    });
    return { rows };
  } catch (error) {
    if (error instanceof CsvError) return { rows, faultyLine: line };
    throw error;
  }
}

function checkWidth({ path, header, rows }: Sheet, delimiter: string): void {
  const wide = rows.find(({ cells }) => cells.slice(header.cells.length).some((cell) => cell !== ""));
  if (!wide) return;
  throw new UsageError(
    `${path}:${wide.line}: this row has ${wide.cells.length} cells and the header has ${header.cells.length}. ` +
      `Put quotes around any value that holds ${JSON.stringify(delimiter)}.`,
  );
}

/**
 * Reads a CSV file in any common encoding. The header and the delimiter are those that give the most known headings.
 * Undefined if there are none.
 */
export function readCsv(path: string, saved: Buffer, isKnown: IsKnown): Sheet | undefined {
  const decoded = decodeText(saved);
  if (decoded.text === undefined) {
    const isWorkbook = /\.(xlsx?|ods|numbers)$/i.test(path);
    const kind = isWorkbook ? "a workbook in another format than .xlsx, or has a password" : decoded.notText;
    throw new UsageError(`${path} is ${kind}. Save it as CSV or .xlsx.`);
  }
  const bytes = Buffer.from(decoded.text);
  const [best] = DELIMITERS.map((delimiter) => {
    return { delimiter, ...bestHeader(parseRows(bytes, delimiter, ROWS_ABOVE_HEADER + 1).rows, isKnown) };
  }).sort((a, b) => b.known - a.known);
  if (!best?.known) return undefined;
  const { delimiter, at } = best;
  const { rows, faultyLine } = parseRows(bytes, delimiter);
  if (faultyLine) {
    throw new UsageError(`${path}:${faultyLine}: a quote opens here and does not end its cell. Close or remove it.`);
  }
  const [header, ...below] = rows.slice(at);
  if (!header) return undefined;
  const guess = `${path} is not UTF-8, and was read as Windows-1252. If names look wrong, save it as "CSV UTF-8".`;
  const style = {
    delimiter,
    lineEnd: saved.includes("\r\n") ? "\r\n" : "\n",
    hasByteOrderMark: saved.toString("utf8", 0, 3) === BYTE_ORDER_MARK,
  };
  const notices = saved.includes(0) || isUtf8(saved) ? [] : [guess];
  const sheet = { path, style, header, rows: below.filter(holdsAnything), notices };
  checkWidth(sheet, delimiter);
  return sheet;
}

export function csvText(rows: readonly string[][], { delimiter, lineEnd, hasByteOrderMark }: CsvStyle): string {
  const written = (value: string) =>
    value.includes(delimiter) || /["\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
  const lines = rows.map((values) => values.map(written).join(delimiter) + lineEnd);
  return (hasByteOrderMark ? BYTE_ORDER_MARK : "") + lines.join("");
}
