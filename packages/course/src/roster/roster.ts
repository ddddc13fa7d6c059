import { listed, quoted, UsageError } from "@asmgrade/base";
import { cellOf, columnKey, columnOf, headingKey, type Sheet } from "../sheets/sheet.ts";
import { readSheets } from "../sheets/sheet-file.ts";
import { identifierKey } from "./matching.ts";
import {
  columnsRead,
  isKnownHeading,
  type Platform,
  plainId,
  platformOf,
  type Student,
  studentsIn,
  withoutRepeats,
} from "./students.ts";

const COLUMNS_SHOWN = 12;

export interface Roster {
  students: Student[];
  /** Whose gradebook it is, if it is one. */
  platform?: Platform;
  /** The main sheet that they came from. */
  sheet: Sheet;
  notices: string[];
}

/** A list made by hand may have the columns Student, ID and Section too, and its ID is not Canvas's. */
function exporterOf(sheet: Sheet): Platform | undefined {
  const platform = platformOf(sheet);
  if (platform !== "canvas") return platform;
  const isExport =
    columnOf(sheet, "sisuserid", "sisloginid") !== undefined ||
    sheet.header.cells.some((title) => /\(\d+\)$/.test(title) && columnOf(sheet, "student") !== undefined) ||
    sheet.rows.some((row) => headingKey(cellOf(row, 0) ?? "") === "pointspossible");
  return isExport ? platform : undefined;
}

function listIn(sheet: Sheet) {
  const platform = exporterOf(sheet);
  const keys = [...columnsRead(sheet, platform)].map((column) => columnKey(cellOf(sheet.header, column) ?? ""));
  return { sheet, platform, keys: keys.sort().join(), size: keys.length * sheet.rows.length };
}

/** Of a workbook's sheets, it takes the fullest and any others with the same headings. */
async function readList(path: string): Promise<Roster> {
  const lists = (await readSheets(path, isKnownHeading)).map(listIn).filter(({ keys }) => keys !== "");
  const [main] = lists.toSorted((a, b) => b.size - a.size);
  if (!main) {
    throw new UsageError(`${path}:1: no header row was found. Head the columns with any of: id, login, email, name.`);
  }
  const { sheet, platform } = main;
  const taken = lists.filter(({ keys }) => keys === main.keys);
  const students = withoutRepeats(taken.flatMap((list) => studentsIn(list.sheet, platform)));
  if (students.length === 0) {
    throw new UsageError(`${sheet.path}:${sheet.header.line}: no students follow the header row.`);
  }
  const takenPaths = taken.map((list) => list.sheet.path);
  const passedOver = lists.filter((list) => !taken.includes(list)).map((list) => list.sheet.path);
  const butNot = passedOver.length > 0 ? `, but not from ${listed(passedOver, "and")}, whose headings differ` : "";
  const choice = lists.length > 1 ? [`The roster was read from ${listed(takenPaths, "and")}${butNot}.`] : [];
  return { students, platform, sheet, notices: [...sheet.notices, ...choice] };
}

/** Reads the class list from one file, or from several, such as one for each section. */
export async function readRoster(first: string, ...others: string[]): Promise<Roster> {
  const roster = await readList(first);
  for (const path of others) {
    const { students, platform, notices } = await readList(path);
    roster.students = withoutRepeats([...roster.students, ...students]);
    roster.platform ??= platform;
    roster.notices.push(...notices);
  }
  return roster;
}

function headingsOf({ header }: Sheet, columns: readonly number[]): string {
  const shown = columns
    .slice(0, COLUMNS_SHOWN)
    .map((column) => quoted(cellOf(header, column) ?? `column ${column + 1}`));
  return listed([...shown, ...(columns.length > shown.length ? [`${columns.length - shown.length} more`] : [])], "and");
}

/** Says which columns were read, if that may be why the submissions with these ids matched nobody. */
export function columnsNotice({ sheet, platform }: Roster, ids: readonly string[], isWholeClass: boolean): string[] {
  const read = columnsRead(sheet, platform);
  const wanted = new Set(ids.map(identifierKey));
  // The number of ids in each column that holds anything.
  const found = new Map<number, number>();
  for (const { cells } of sheet.rows) {
    for (const [column, cell] of cells.entries()) {
      if (cell === "" || read.has(column)) continue;
      found.set(column, (found.get(column) ?? 0) + Number(wanted.has(identifierKey(plainId(cell)))));
    }
  }
  const unread = [...found.keys()];
  const likely = unread.filter((column) => 2 * (found.get(column) ?? 0) > ids.length);
  if (ids.length === 0 || (!isWholeClass && likely.length === 0)) return [];
  const others = unread.length > 0 ? `, and not from ${headingsOf(sheet, unread)}` : "";
  const advice =
    likely.length > 0
      ? `The submissions' ids appear under ${headingsOf(sheet, likely)}. If that is right, head that column \`Login\`.`
      : "It needs a column headed `Student ID`, `Login`, `Email` or `Name` that holds what the submissions are named by.";
  return [`The students in ${sheet.path} were read from ${headingsOf(sheet, [...read])}${others}. ${advice}`];
}
