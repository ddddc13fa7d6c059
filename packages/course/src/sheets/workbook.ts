import { UsageError } from "@asmgrade/base";
import readWorkbookFile, { type CellValue } from "read-excel-file/node";
import { readZip } from "../submissions/archives/zip.ts";
import { Allowance, MIB } from "../submissions/limits.ts";
import { bestHeader, holdsAnything, type IsKnown, rowOf, type Sheet } from "./sheet.ts";

const LARGEST_UNPACKED = 128 * MIB;
const MOST_CELLS = 10_000_000;
/** A spreadsheet keeps fifteen digits of a number. */
const FIRST_ROUNDED = 1e15;
/** The attribute that places a row or a cell: its letters, its number, and a `/` if the element is empty. */
const ADDRESS = /(?<!xmlns:)\br\s*=\s*(?:["']([A-Z]{0,3})(\d{1,7})["'](?:[^<>]{0,200}?(\/)>)?)?/g;

/** The library makes every cell up to the last row and column, so one stray value far away could use up the memory. */
function cellsSpanned(xml: string): number {
  let [rows, filledRows, columns] = [0, 0, 0];
  for (const [, letters = "", row, isEmpty] of xml.replace(/>[^<>]+</g, "><").matchAll(ADDRESS)) {
    if (row === undefined) throw new Error("a cell's address is malformed");
    rows = Math.max(rows, Number(row));
    if (isEmpty || letters === "") continue;
    filledRows = rows;
    const column = [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  return Math.max(rows, filledRows * columns);
}

/** Whether the zip is a workbook. One past the limits is refused before it is unpacked. */
async function isWorkbook(path: string, bytes: Buffer): Promise<boolean> {
  const { members, close } = await readZip(bytes, new Allowance("submission"), {});
  try {
    const parts = members.flatMap((part) => (part.kind === "file" && /\.(xml|rels)$/.test(part.name) ? part : []));
    if (!parts.some(({ name }) => name === "xl/workbook.xml")) return false;
    if (parts.reduce((sum, { size }) => sum + size, 0) > LARGEST_UNPACKED) {
      throw new UsageError(`${path} unpacks to more than the limit of ${LARGEST_UNPACKED / MIB} MiB. Save it as CSV.`);
    }
    let cells = 0;
    for (const part of parts) {
      const xml = Buffer.from(await part.read());
      if (part.name.includes("/worksheets/")) cells += cellsSpanned(xml.toString("latin1"));
    }
    if (cells <= MOST_CELLS) return true;
    throw new UsageError(
      `${path} spans more than the limit of ${MOST_CELLS} cells. Delete any stray value far from the table.`,
    );
  } finally {
    close();
  }
}

function textOf(value: CellValue | null): string {
  // A time in a workbook has no zone, and the library gives it as UTC.
  if (value instanceof Date) return value.toJSON()?.slice(0, 16).replace("T", " ") ?? "";
  if (typeof value === "number" && value >= FIRST_ROUNDED) return value.toExponential(5).toUpperCase();
  return String(value ?? "");
}

/** The sheets of an `.xlsx` file that have a header row. Undefined if the zip is something else. */
export async function readWorkbook(path: string, bytes: Buffer, isKnown: IsKnown): Promise<Sheet[] | undefined> {
  const all = await isWorkbook(path, bytes)
    .then((isOne) => (isOne ? readWorkbookFile(bytes) : undefined))
    .catch((cause) => {
      if (cause instanceof UsageError) throw cause;
      throw new UsageError(
        `${path} cannot be read as a workbook, and may be damaged. Save it as CSV, or as .xlsx again.`,
        { cause },
      );
    });
  // A sheet that is a chart has no data.
  return all?.flatMap(({ sheet, data = [] }) => {
    const rows = data.flatMap((values, at) =>
      values.some((value) => value !== null) ? rowOf(at + 1, values.map(textOf)) : [],
    );
    const { at, known } = bestHeader(rows, isKnown);
    const [header, ...below] = rows.slice(at);
    if (!header || known === 0) return [];
    return {
      path: all.length > 1 ? `${path}[${sheet}]` : path,
      header,
      rows: below.filter(holdsAnything),
      notices: [],
    };
  });
}
