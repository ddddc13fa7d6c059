import { groupBy, quoted, UsageError } from "@asmgrade/base";
import { cellOf, columnKey, columnOf, hasColumns, headingKey, type Row, type Sheet } from "../sheets/sheet.ts";
import type { Person } from "../submissions/submission.ts";
import { identifierKey } from "./matching.ts";

/** Someone whom a roster or a gradebook lists. */
export interface Student extends Person {
  row: Row;
  /** Logins and emails beyond the first of each. */
  aliases: string[];
  /** Their group in a Moodle worksheet. */
  group?: string;
}

export type Platform = "canvas" | "moodle";

const OWNERS =
  "student studentid candidate matric matriculation registration reg roll enrolment enrollment campus university banner empl";
const NUMBERS = OWNERS.split(" ").flatMap((owner) => ["id", "number", "no", "num", "nr"].map((kind) => owner + kind));

/** For each field, the headings it goes by, best first. */
const HEADINGS = {
  studentId: [
    ...["studentid", "studentnumber", "studentno", "sid", "sisuserid", "idnumber", "orgdefinedid", "id", "userid"],
    ...[...NUMBERS, "idno", "sisid", "uin", "matrikelnummer", "matrikelnr"],
  ],
  login: [
    "login",
    "username",
    "sisloginid",
    "loginid",
    "netid",
    "githubusername",
    "github",
    "githublogin",
    "userlogin",
  ],
  email: ["email", "emailaddress", "studentemail", "mail", "emailid", "universityemail", "campusemail"],
  name: ["name", "fullname", "studentname", "student", "sortablename", "displayname", "namelastfirst"],
  given: ["firstname", "givenname", "givennames", "forename", "first", "firstnames", "forenames", "vorname", "prenom"],
  family: ["lastname", "surname", "familyname", "last", "nachname", "nom"],
};
const KNOWN = new Set([...Object.values(HEADINGS).flat(), "identifier"]);
const SUMMARY_ROWS = ["pointspossible", "total", "average"];

type Field = keyof typeof HEADINGS | "platformId" | "group";
type Columns = Record<Field, number | undefined> & { aliases: number[] };

export function isKnownHeading(key: string): boolean {
  return KNOWN.has(key);
}

/** The platform whose gradebook has these columns. */
export function platformOf(sheet: Sheet): Platform | undefined {
  const hasNames = hasColumns(sheet, ["student"]) || hasColumns(sheet, ["lastname", "firstname"]);
  if (hasNames && hasColumns(sheet, ["id", "section"])) return "canvas";
  return hasColumns(sheet, ["identifier", "grade"]) ? "moodle" : undefined;
}

function columnsOf(sheet: Sheet, platform: Platform | undefined): Columns {
  const find = (field: keyof typeof HEADINGS) => columnOf(sheet, ...HEADINGS[field]);
  const [login, email] = [find("login"), find("email")];
  const others = [...HEADINGS.login, ...HEADINGS.email];
  return {
    // The number that the platform's downloads use.
    platformId: platform && columnOf(sheet, platform === "canvas" ? "id" : "identifier"),
    group: platform === "moodle" ? columnOf(sheet, "group") : undefined,
    studentId: find("studentId"),
    login,
    email,
    name: find("name"),
    given: find("given"),
    family: find("family"),
    aliases: sheet.header.cells.flatMap((title, at) =>
      others.includes(columnKey(title)) && at !== login && at !== email ? at : [],
    ),
  };
}

/** The columns that say who each student is. */
export function columnsRead(sheet: Sheet, platform: Platform | undefined): Set<number> {
  return new Set(Object.values(columnsOf(sheet, platform)).flatMap((column) => column ?? []));
}

/** An id without what spreadsheets and exports put round it: `="007"`, `'007`, `#1001`, `1,001` and `1.001E+3`. */
export function plainId(cell: string): string {
  const bare = cell.replace(/^="(.*)"$|^'(\d+)$/, "$1$2").replace(/^#/, "");
  if (/^\d{1,3}(,\d{3})+$/.test(bare)) return bare.replaceAll(",", "");
  const [, first, rest = "", exponent] = /^(\d)[.,](\d+)E\+(\d+)$/i.exec(bare) ?? [];
  return Number(exponent) === rest.length ? first + rest : bare;
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc} ]+/gu, " ").trim();
}

function studentIn(row: Row, columns: Columns, { path, style }: Sheet, platform: Platform | undefined): Student {
  const fault = (value: string, what: string) =>
    new UsageError(`${path}:${row.line}: ${quoted(oneLine(value))} ${what}`);
  const text = (column: number | undefined): string | undefined => {
    const value = cellOf(row, column) ?? "";
    if (style && /[\r\n]/.test(value))
      throw fault(value, "runs over several lines. Look for a stray quote or line break.");
    return oneLine(value.replace(/^="(.*)"$/, "$1")) || undefined;
  };
  const id = (column: number | undefined): string | undefined => {
    const value = plainId(text(column) ?? "");
    if (!/^\d([.,]\d+)?E\+\d+$/i.test(value)) return value || undefined;
    // The platform's own number is enough.
    if (platform && column !== columns.platformId) return undefined;
    throw fault(value, "is a number that a spreadsheet has rounded. Export the file again with that column as text.");
  };
  const fromParts = [text(columns.given), text(columns.family)].filter(Boolean).join(" ");
  // Beside a `First name` column alone, `Name` is the family name.
  const whole = columns.family === undefined && columns.given !== undefined ? undefined : text(columns.name);
  const name = whole ?? [fromParts, text(columns.name)].filter(Boolean).join(" ");
  const number = id(columns.platformId);
  const identity = {
    platformId: platform === "moodle" ? /(?<!\d)\d+$/.exec(number ?? "")?.[0] : number,
    studentId: id(columns.studentId),
    login: id(columns.login),
    email: text(columns.email),
  };
  // Under anonymous marking, Moodle may repeat `Participant 12` as the name.
  const isNamed = name !== "" && !(platform === "moodle" && name === number);
  const aliases = columns.aliases.flatMap((column) => id(column) ?? []);
  return { row, name: isNamed ? name : undefined, identity, aliases, group: cellOf(row, columns.group) };
}

function isStudent({ name, identity }: Student): boolean {
  const [first, ...others] = [name, ...Object.values(identity ?? {})].flatMap((value) => headingKey(value ?? "") || []);
  return first !== undefined && !(SUMMARY_ROWS.includes(first) && others.length === 0);
}

/** A student in two sections is listed twice. Two rows with nothing but the same name may be two people. */
export function withoutRepeats(students: Student[]): Student[] {
  const groups = groupBy(students, (student) => {
    const identifiers = Object.values(student.identity ?? {}).map((value) => identifierKey(value ?? ""));
    return identifiers.some(Boolean) ? JSON.stringify([student.name, identifiers]) : student;
  });
  return [...groups.values()].map(([first]) => first);
}

export function studentsIn(sheet: Sheet, platform: Platform | undefined): Student[] {
  const columns = columnsOf(sheet, platform);
  const header = sheet.header.cells.join();
  const rows = sheet.rows.filter(({ cells }) => cells.length !== sheet.header.cells.length || cells.join() !== header);
  return withoutRepeats(rows.map((row) => studentIn(row, columns, sheet, platform)).filter(isStudent));
}
