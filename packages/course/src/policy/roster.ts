import { groupBy, quoted, UsageError } from "@asmgrade/formats";
import type { Person } from "../submissions/submission.ts";
import { identifierKey } from "./matching.ts";
import { CANVAS_HEADINGS, cellOf, columnOf, hasColumns, headingKey, type Row, readSheet, type Sheet } from "./sheet.ts";

export interface Student extends Person {
  /** The line of the roster that names them. */
  line: number;
}

export interface Roster {
  students: Student[];
  notices: string[];
}

/** For each field, the headings it goes by, best first. */
const HEADINGS = {
  studentId: ["studentid", "studentnumber", "studentno", "sid", "sisuserid", "idnumber", "id", "userid"],
  login: ["login", "username", "sisloginid", "loginid", "netid", "githubusername", "github"],
  email: ["email", "emailaddress", "studentemail", "mail"],
  name: ["name", "fullname", "studentname", "student"],
  given: ["firstname", "givenname", "givennames", "forename", "first"],
  family: ["lastname", "surname", "familyname", "last"],
};
const SUMMARY_ROWS = ["pointspossible", "total", "average"];

type Field = keyof typeof HEADINGS;
type Columns = Record<Field | "platformId", number | undefined>;

function columnsOf(sheet: Sheet): Columns {
  const find = (field: Field) => columnOf(sheet, ...HEADINGS[field]);
  // In a Canvas gradebook, `ID` is the number that its downloads use.
  const isCanvas = hasColumns(sheet, CANVAS_HEADINGS);
  return {
    platformId: isCanvas ? columnOf(sheet, "id") : undefined,
    studentId: find("studentId"),
    login: find("login"),
    email: find("email"),
    name: find("name"),
    given: find("given"),
    family: find("family"),
  };
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc} ]+/gu, " ").trim();
}

function studentIn(row: Row, columns: Columns, path: string): Student {
  const read = (field: keyof Columns): string | undefined => {
    // Spreadsheets keep a number as text by writing it as `="007"` or `'007`.
    const value = cellOf(row, columns[field])?.replace(/^="(.*)"$|^'(\d+)$/, "$1$2");
    const fault = (what: string) => new UsageError(`${path}:${row.line}: ${quoted(oneLine(value ?? ""))} ${what}`);
    if (value && /[\r\n]/.test(value)) throw fault("runs over several lines. Look for a stray quote.");
    if (value && /^\d([.,]\d+)?E\+\d+$/i.test(value)) {
      throw fault("is a number that a spreadsheet has rounded. Export the roster again with that column as text.");
    }
    return oneLine(value ?? "") || undefined;
  };
  const fromParts = [read("given"), read("family")].filter(Boolean).join(" ");
  // Beside a `First name` column alone, `Name` is the family name.
  const whole = columns.family === undefined && columns.given !== undefined ? undefined : read("name");
  const name = whole ?? [fromParts, read("name")].filter(Boolean).join(" ");
  const identity = {
    platformId: read("platformId"),
    studentId: read("studentId"),
    // Blackboard and Brightspace exports mark a username with `#`.
    login: read("login")?.replace(/^#/, ""),
    email: read("email"),
  };
  return { line: row.line, name: name || undefined, identity };
}

function isStudent({ name, identity }: Student): boolean {
  const [first, ...others] = [name, ...Object.values(identity ?? {})].flatMap((value) => headingKey(value ?? "") || []);
  return first !== undefined && !(SUMMARY_ROWS.includes(first) && others.length === 0);
}

/** A student in two sections is listed twice. Two rows with nothing but the same name may be two people. */
function withoutRepeats(students: Student[]): Student[] {
  const groups = groupBy(students, (student) => {
    const identifiers = Object.values(student.identity ?? {}).map((value) => identifierKey(value ?? ""));
    return identifiers.some(Boolean) ? JSON.stringify([student.name, identifiers]) : student;
  });
  return [...groups.values()].map(([first]) => first);
}

/** Reads the class list from a CSV file. */
export async function readRoster(path: string): Promise<Roster> {
  const known = new Set(Object.values(HEADINGS).flat());
  const sheet = await readSheet(path, (key) => known.has(key));
  if (!sheet) {
    throw new UsageError(`${path}:1: no header row was found. Head the columns with any of: id, login, email, name.`);
  }
  const columns = columnsOf(sheet);
  const rows = sheet.rows.filter(({ cells }) => cells.join() !== sheet.header.cells.join());
  const students = rows.map((row) => studentIn(row, columns, path)).filter(isStudent);
  if (students.length === 0) throw new UsageError(`${path}:${sheet.header.line}: no students follow the header row.`);
  return { students: withoutRepeats(students), notices: sheet.notices };
}
