import { UsageError } from "@asmgrade/base";
import { studentsIn } from "../roster/students.ts";
import { cellOf, columnKey, columnOf, headingKey, type Sheet } from "../sheets/sheet.ts";
import { decimalMarkOf, type Enrolment, type Gradebook, listing, maximumIn } from "./gradebook.ts";

/** Moodle finds these by their exact spelling. */
const IMPORTED = ["Identifier", "Grade", "Last modified (grade)", "Feedback comments"];

const STALE =
  "Moodle skips every row whose grade has changed since this worksheet was downloaded, even by an earlier import. " +
  "Before a second import, download the worksheet again and grade with that, " +
  "or tick Moodle's option to update records that were modified more recently.";
const NO_DATES =
  "The worksheet has no `Last modified (grade)` column, and Moodle will refuse a file without it. Download it again.";

/** The file that an assignment's "Download grading worksheet" gives. */
export function moodleWorksheet(sheet: Sheet): Gradebook {
  if (columnOf(sheet, "scale") !== undefined) {
    throw new UsageError(`${sheet.path}: this assignment is graded on a scale. Set it to points, then download again.`);
  }
  const keys = ["identifier", "grade", "maximumgrade", "gradecanbechanged", "status", "lastmodifiedgrade"];
  const [identifier, gradeColumn = 0, maximum, changeable, status, modified] = keys.map((key) => columnOf(sheet, key));
  const students = studentsIn(sheet, "moodle");
  // Every row states the same maximum.
  const stating = students.find(({ row }) => cellOf(row, maximum))?.row;
  const enrolments = students.map((student): Enrolment => {
    const { row, identity } = student;
    const isUnknown = identity?.platformId === undefined || identity.platformId === cellOf(row, identifier);
    const isLocked = headingKey(cellOf(row, changeable) ?? "") === "no";
    const skipped = isUnknown ? "Moodle would skip its row, whose `Identifier` is not a participant's" : undefined;
    return {
      ...student,
      maximum: stating && maximumIn(sheet, stating, maximum),
      locked: isLocked ? "the grade is locked in Moodle" : skipped,
    };
  });
  const withStatus = (words: RegExp) => enrolments.filter(({ row }) => words.test(cellOf(row, status) ?? ""));
  return {
    platform: "moodle",
    enrolments,
    columns: sheet.header.cells.map((title, from) => {
      return { heading: IMPORTED.find((heading) => headingKey(heading) === columnKey(title)) ?? title, from };
    }),
    gradeColumn,
    commentColumn: columnOf(sheet, "feedbackcomments"),
    delimiter: ",",
    decimalMark: decimalMarkOf(stating && cellOf(stating, maximum)),
    refusal: (points, enrolment) =>
      enrolment.maximum !== undefined && points > enrolment.maximum
        ? `Moodle will not take ${points}, which is above its maximum of ${enrolment.maximum}`
        : undefined,
    notices: (label) => [
      ...listing(
        "Only a draft in Moodle, never submitted, but graded like any other work",
        withStatus(/^draft\b/i).map(label),
      ),
      ...listing("Late according to Moodle, with no penalty taken", withStatus(/\blate\b/i).map(label)),
      modified === undefined ? NO_DATES : STALE,
    ],
  };
}
