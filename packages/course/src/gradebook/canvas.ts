import { UsageError } from "@asmgrade/formats";
import { cellOf, columnOf, headingKey, type Sheet } from "../policy/sheet.ts";
import { decimalMarkOf, type Gradebook, maximumIn } from "./gradebook.ts";

const ASSIGNMENT = /^(.*) \((\d+)\)$/s;

/** Canvas would take a column that we added for a new assignment, so one of its own must be chosen. */
function assignmentColumn({ path, header }: Sheet, wanted: string | undefined): number {
  const all = header.cells.flatMap((heading, column) => {
    const [, title, id] = ASSIGNMENT.exec(heading) ?? [];
    return title === undefined ? [] : { column, heading, title, id };
  });
  const exact = all.filter(({ heading, title, id }) => wanted === undefined || [heading, title, id].includes(wanted));
  const loose = all.filter(({ title }) => wanted !== undefined && headingKey(title) === headingKey(wanted));
  const [only, other] = exact.length > 0 ? exact : loose;
  if (only && !other) return only.column;
  const where = `${path}:${header.line}`;
  if (all.length === 0) throw new UsageError(`${where}: no column is an assignment. Publish it, then export again.`);
  const fault =
    wanted === undefined
      ? "there are several assignments"
      : `${other ? "several columns are" : "no column is"} \`${wanted}\``;
  const choices = all.map(({ heading }) => `\`${heading}\``).join(", ");
  throw new UsageError(`${where}: ${fault}. Name one of these, or its number, with --gradebook-column: ${choices}.`);
}

/** The file that Grades, Export gives. */
export function canvasGradebook(sheet: Sheet, assignment: string | undefined): Gradebook {
  const gradeColumn = assignmentColumn(sheet, assignment);
  const [name, id, studentId, login] = ["student", "id", "sisuserid", "sisloginid"].map((key) => columnOf(sheet, key));
  const points = sheet.rows.find((row) => headingKey(cellOf(row, name) ?? "") === "pointspossible");
  const possible = points && cellOf(points, gradeColumn);
  const maximum = points && maximumIn(sheet, points, gradeColumn);
  const seats = sheet.rows
    .filter((row) => row !== points && (cellOf(row, name) ?? cellOf(row, id)) !== undefined)
    .map((row) => {
      const signIn = cellOf(row, login);
      return {
        row,
        name: cellOf(row, name),
        identity: {
          platformId: cellOf(row, id),
          studentId: cellOf(row, studentId),
          ...(signIn?.includes("@") ? { email: signIn } : { login: signIn }),
        },
        maximum,
        locked:
          cellOf(row, gradeColumn)?.toUpperCase() === "EX" ? "the student is excused in the gradebook" : undefined,
      };
    });
  return { seats, gradeColumn, decimalMark: decimalMarkOf(possible) };
}
