import { groupBy, UsageError } from "@asmgrade/formats";
import { namesMayAgree } from "../policy/matching.ts";
import { cellOf, columnOf, headingKey, type Sheet } from "../policy/sheet.ts";
import { decimalMarkOf, type Gradebook, type GradeRow, maximumIn, type Seat } from "./gradebook.ts";

export const MOODLE_HEADINGS = ["identifier", "grade"];

/** In a download, a group's number looks just like a participant's, and may equal some other student's. */
function identifier(seats: Seat[], groupColumn: number | undefined): (grade: GradeRow) => GradeRow {
  const groups = groupBy(seats, ({ row }) => cellOf(row, groupColumn)?.replaceAll("_", " "));
  const participants = new Map(seats.map((seat) => [seat.identity?.platformId, seat]));
  return (grade) => {
    const members = grade.name === undefined ? undefined : groups.get(grade.name);
    if (members) return { ...grade, members };
    const numbered = grade.identity?.platformId === undefined ? undefined : participants.get(grade.identity.platformId);
    if (!numbered || namesMayAgree(grade.name, numbered.name)) return grade;
    return { ...grade, identity: { ...grade.identity, platformId: undefined } };
  };
}

/** The file that an assignment's "Download grading worksheet" gives. */
export function moodleWorksheet(sheet: Sheet, gradeColumn: number): Gradebook {
  if (columnOf(sheet, "scale") !== undefined) {
    throw new UsageError(`${sheet.path}: this assignment is graded on a scale. Set it to points, then download again.`);
  }
  const keys = ["identifier", "fullname", "emailaddress", "idnumber", "username", "maximumgrade", "gradecanbechanged"];
  const [participant, name, email, studentId, login, maximum, changeable] = keys.map((key) => columnOf(sheet, key));
  const seats = sheet.rows.map(
    (row): Seat => ({
      row,
      name: cellOf(row, name),
      identity: {
        platformId: /\d+$/.exec(cellOf(row, participant) ?? "")?.[0],
        email: cellOf(row, email),
        studentId: cellOf(row, studentId),
        login: cellOf(row, login),
      },
      maximum: maximumIn(sheet, row, maximum),
      locked: headingKey(cellOf(row, changeable) ?? "") === "no" ? "the grade is locked in Moodle" : undefined,
    }),
  );
  return {
    seats,
    gradeColumn,
    commentColumn: columnOf(sheet, "feedbackcomments"),
    decimalMark: decimalMarkOf(seats[0] && cellOf(seats[0].row, maximum)),
    identify: identifier(seats, columnOf(sheet, "group")),
  };
}
