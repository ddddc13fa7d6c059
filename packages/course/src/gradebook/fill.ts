import { listed, UsageError } from "@asmgrade/formats";
import { claimantsOf, matchPeople } from "../policy/matching.ts";
import { CANVAS_HEADINGS, cellOf, columnOf, hasColumns, readSheet, type Sheet } from "../policy/sheet.ts";
import { canvasGradebook } from "./canvas.ts";
import { edited, type RowEdits } from "./edit.ts";
import { type Gradebook, type GradeRow, numberIn, type Seat } from "./gradebook.ts";
import { MOODLE_HEADINGS, moodleWorksheet } from "./moodle.ts";
import { roundedPoints } from "./points.ts";

export interface FilledGradebook {
  /** The heading of the column that was filled in. */
  column: string;
  /** The whole file, to be saved as UTF-8. */
  text: string;
  /** Each score written, on the platform's scale. `replaced` is a different grade that was there before. */
  filled: { id: string; student: string; points: number; replaced?: string }[];
  /** Each score not written. The reason is a clause: "nobody in the file matches it". */
  notWritten: { id: string; reason: string }[];
  /** The students in the file whom no row matched. Their cells are untouched. */
  unmatchedStudents: string[];
  notices: string[];
}

async function readGradebook(path: string, assignment: string | undefined): Promise<[Sheet, Gradebook]> {
  const sheet = await readSheet(path, (key) => CANVAS_HEADINGS.includes(key) || MOODLE_HEADINGS.includes(key));
  if (sheet) {
    const grade = columnOf(sheet, "grade");
    if (hasColumns(sheet, CANVAS_HEADINGS)) return [sheet, canvasGradebook(sheet, assignment)];
    if (grade !== undefined && hasColumns(sheet, MOODLE_HEADINGS)) return [sheet, moodleWorksheet(sheet, grade)];
  }
  throw new UsageError(
    `${path} is neither a Canvas gradebook (columns Student, ID, Section) nor a Moodle grading worksheet ` +
      "(columns Identifier, Grade). Export it again, with the site's language set to English.",
  );
}

function labelOf({ name, identity, row }: Seat): string {
  return `${name ?? identity?.platformId ?? "a student"} (line ${row.line})`;
}

function whyUnmatched(candidates: Seat[] | undefined): string {
  if (!candidates) return "nobody in the file matches it";
  const rival = candidates.length === 1 ? ", but so could another submission" : "";
  return `it could be from ${listed(candidates.map(labelOf), "or")}${rival}`;
}

/** Moodle shows a comment as HTML. Escaping a leading `=` as well keeps a spreadsheet from running it. */
function asHtml(comment: string): string {
  const escaped = comment.trim().replace(/^[=+\-@]|[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return escaped.replace(/\r\n?|\n/g, "<br>");
}

function pointsFor(score: number, maxScore: number, { maximum }: Seat): number {
  return maximum && maxScore > 0
    ? roundedPoints((score * maximum) / maxScore, maximum)
    : roundedPoints(score, maxScore);
}

/** Fills in a gradebook that was exported from Canvas or Moodle. `assignment` chooses among Canvas's columns. */
export async function fillGradebook(
  path: string,
  grades: readonly GradeRow[],
  options: { assignment?: string } = {},
): Promise<FilledGradebook> {
  const [sheet, book] = await readGradebook(path, options.assignment);
  const claimants = grades.map((grade) => book.identify?.(grade) ?? grade).flatMap(claimantsOf);
  const { matched, ambiguous } = matchPeople(claimants, book.seats);
  const edits: RowEdits = new Map();
  const filled: FilledGradebook["filled"] = [];
  const notWritten: FilledGradebook["notWritten"] = [];
  const notices = new Set(sheet.notices);

  for (const claimant of claimants) {
    const { id, score, maxScore, comment } = claimant.source;
    const seat = matched.get(claimant);
    if (!seat || seat.locked || score === null || !Number.isFinite(score)) {
      const reason = seat ? (seat.locked ?? "it has no score") : whyUnmatched(ambiguous.get(claimant));
      notWritten.push({ id, reason });
      continue;
    }
    const points = pointsFor(score, maxScore, seat);
    const cells = new Map([[book.gradeColumn, String(points).replace(".", book.decimalMark)]]);
    if (comment && book.commentColumn !== undefined) cells.set(book.commentColumn, asHtml(comment));
    else if (comment) notices.add("The file has no column for comments, so they were left out.");
    if (!seat.maximum) notices.add(`The file gives no maximum, so scores were written out of ${maxScore}.`);
    else if (seat.maximum !== maxScore) {
      notices.add(`Scores out of ${maxScore} were scaled to the file's maximum of ${seat.maximum}.`);
    }
    const before = cellOf(seat.row, book.gradeColumn);
    filled.push({
      id,
      student: labelOf(seat),
      points,
      ...(before && numberIn(before) !== points && { replaced: before }),
    });
    edits.set(seat.row, cells);
  }

  const seated = new Set(matched.values());
  return {
    column: cellOf(sheet.header, book.gradeColumn) ?? "",
    text: edited(sheet, edits),
    filled,
    notWritten,
    unmatchedStudents: book.seats.filter((seat) => !seated.has(seat)).map(labelOf),
    notices: [...notices],
  };
}
