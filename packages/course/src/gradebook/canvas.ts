import { counted, UsageError } from "@asmgrade/base";
import { type Student, studentsIn } from "../roster/students.ts";
import { cellOf, columnOf, hasColumns, headingKey, type Row, type Sheet } from "../sheets/sheet.ts";
import { type Column, decimalMarkOf, type Enrolment, type Gradebook, type GradeRow, maximumIn } from "./gradebook.ts";

const ASSIGNMENT = /^(.*) \((\d+)\)$/s;
/** Canvas ignores a column whose heading holds one of these, even if it is an assignment's. */
const TOTAL = /(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)/;
const NOT_APPLICABLE =
  "Canvas shows `N/A` and takes no grade there (the work is not assigned to that student, or is anonymous and not posted)";

/** Canvas would take a column that we added for a new assignment, so one of its own must be chosen. */
function assignmentColumn({ path, header }: Sheet, points: Row | undefined, wanted: string | undefined) {
  const all = header.cells.flatMap((heading, column) => {
    const [, title, id] = ASSIGNMENT.exec(heading) ?? [];
    // The totals of a grading period called `2026` end like an assignment.
    const isTotal = TOTAL.test(heading) && points !== undefined && !/^\d/.test(cellOf(points, column) ?? "");
    return title === undefined || isTotal ? [] : { column, heading, title, id };
  });
  const exact = all.filter(({ heading, title, id }) => wanted === undefined || [heading, title, id].includes(wanted));
  const loose = all.filter(({ title }) => wanted !== undefined && headingKey(title) === headingKey(wanted));
  const [only, other] = exact.length > 0 ? exact : loose;
  if (only && !other) return only;
  const where = `${path}:${header.line}`;
  if (all.length === 0) throw new UsageError(`${where}: no column is an assignment. Publish it, then export again.`);
  const fault =
    wanted === undefined
      ? "there are several assignments"
      : `${other ? "several columns are" : "no column is"} \`${wanted}\``;
  const choices = all.map(({ heading }) => `\`${heading}\``).join(", ");
  throw new UsageError(`${where}: ${fault}. Name one of these, or its number, with --gradebook-column: ${choices}.`);
}

/** The columns that say who a row is, in the only orders that Canvas accepts. */
function studentColumns(sheet: Sheet): Column[] {
  const names = hasColumns(sheet, ["student"]) ? ["Student"] : ["LastName", "FirstName"];
  const hasBoth = hasColumns(sheet, ["sisuserid", "sisloginid"]);
  const logins = hasBoth ? ["SIS User ID", "SIS Login ID", "Integration ID", "Root Account"] : ["SIS Login ID"];
  return [...names, "ID", ...logins, "Section"].flatMap((heading) => {
    const from = columnOf(sheet, headingKey(heading));
    return from === undefined ? [] : { heading, from };
  });
}

function enrolmentOf(
  student: Student,
  gradeColumn: number,
  maximum: number | undefined,
  hasOwnNumbers: boolean,
): Enrolment {
  const { platformId, studentId, login } = student.identity ?? {};
  const identity = {
    platformId,
    // With no `SIS User ID`, the student's own number is not known, and may equal someone else's `ID`.
    studentId: hasOwnNumbers ? studentId : undefined,
    ...(login?.includes("@") ? { email: login } : { login }),
  };
  const enrolment = { ...student, identity, maximum };
  const grade = cellOf(student.row, gradeColumn)?.toUpperCase();
  if (grade === "N/A") return { ...enrolment, locked: NOT_APPLICABLE, isIgnored: true };
  return { ...enrolment, locked: grade === "EX" ? "the student is excused in the gradebook" : undefined };
}

function isAnonymous({ id, identity }: GradeRow): boolean {
  return id.startsWith("anon_") && identity?.platformId === undefined;
}

function anonymityNotice(count: number): string {
  return (
    `The download is anonymous, so nothing was written to the gradebook for ${counted(count, "submission")}. ` +
    "Canvas takes no import until the grades are posted. Enter the marks from grades.csv in SpeedGrader; " +
    "or post the grades, then download and export again."
  );
}

/**
 * The file that Grades, Export gives. Canvas offers as a change every cell that differs from what it has by then, so
 * the copy has one assignment's column, and no `Points Possible` row to set its maximum back.
 */
export function canvasGradebook(sheet: Sheet, assignment: string | undefined): Gradebook {
  const who = studentColumns(sheet);
  const points = sheet.rows.find((row) => headingKey(cellOf(row, who[0]?.from) ?? "") === "pointspossible");
  const { column, heading, id } = assignmentColumn(sheet, points, assignment);
  const maximum = points && maximumIn(sheet, points, column);
  const hasOwnNumbers = hasColumns(sheet, ["sisuserid"]);
  // Canvas finds the assignment by its number, and leaves its title alone.
  const safeHeading = TOTAL.test(heading) ? `Assignment (${id})` : heading;
  const renamed = `Canvas would take \`${heading}\` for a total and skip it, so the column is headed \`${safeHeading}\`.`;
  return {
    platform: "canvas",
    enrolments: studentsIn(sheet, "canvas").map((student) => enrolmentOf(student, column, maximum, hasOwnNumbers)),
    columns: [...who, { heading: safeHeading, from: column }],
    gradeColumn: column,
    delimiter: sheet.style?.delimiter === ";" ? ";" : ",",
    decimalMark: decimalMarkOf(points && cellOf(points, column)),
    anonymous: { includes: isAnonymous, notice: anonymityNotice },
    notices: () => (safeHeading === heading ? [] : [renamed]),
  };
}
