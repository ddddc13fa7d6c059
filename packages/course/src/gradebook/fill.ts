import { listed, UsageError } from "@asmgrade/base";
import { type Match, matchClass } from "../roster/match-class.ts";
import { isKnownHeading, platformOf } from "../roster/students.ts";
import { csvText } from "../sheets/csv.ts";
import { cellOf, type Sheet } from "../sheets/sheet.ts";
import { readSheets } from "../sheets/sheet-file.ts";
import { canvasGradebook } from "./canvas.ts";
import { type Enrolment, type Gradebook, type GradeRow, numberIn, roundedPoints } from "./gradebook.ts";
import { moodleWorksheet } from "./moodle.ts";

export interface FilledGradebook {
  /** The heading of the column that was filled in. */
  column: string;
  /** The file to import, to be saved as UTF-8. It holds nothing that could change another grade. */
  text: string;
  /** Each score written, on the platform's scale. `replaced` is a different grade that was there before. */
  filled: { id: string; student: string; points: number; replaced?: string }[];
  /** Each score not written. The reason is a clause: "nobody in the file matches it". */
  notWritten: { id: string; reason: string }[];
  /** The students in the file whom no row matched. */
  unmatchedStudents: string[];
  notices: string[];
}

/** New text for some of each student's cells, by column. */
type Entries = Map<Enrolment, Map<number | undefined, string>>;

const KEPT_COMMENTS =
  "The file sets comments too. If you let Moodle update records that were modified more recently, " +
  "any comment typed there since the download is lost.";

async function readGradebook(path: string, assignment: string | undefined): Promise<[Sheet, Gradebook]> {
  const sheets = (await readSheets(path, isKnownHeading)).filter(platformOf);
  const [sheet, other] = sheets;
  if (other) {
    const paths = sheets.map((each) => each.path);
    throw new UsageError(`${listed(paths, "and")} are each a gradebook. Save the one to fill in as CSV.`);
  }
  if (sheet)
    return [sheet, platformOf(sheet) === "canvas" ? canvasGradebook(sheet, assignment) : moodleWorksheet(sheet)];
  throw new UsageError(
    `${path} is neither a Canvas gradebook (columns Student, ID, Section) nor a Moodle grading worksheet ` +
      "(columns Identifier, Grade). Export it again, with the site's language set to English. " +
      "In Moodle, the worksheet comes from the assignment's own page, and not from the gradebook.",
  );
}

function labelOf({ name, identity, row }: Enrolment, { platform }: Gradebook): string {
  const number = identity?.platformId && `${platform === "moodle" ? "Participant " : ""}${identity.platformId}`;
  return `${name ?? number ?? "a student"} (line ${row.line})`;
}

/** Moodle shows a comment as HTML. Escaping a leading `=` as well keeps a spreadsheet from running it. */
function asHtml(comment: string): string {
  const escaped = comment.trim().replace(/^[=+\-@]|[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return escaped.replace(/\r\n?|\n/g, "<br>");
}

/** What somebody wrote in Moodle stays, and a second import does not say the same thing twice. */
function withComment(earlier: string, comment: string): string {
  const html = asHtml(comment);
  return earlier.includes(html) ? earlier : [earlier, html].filter(Boolean).join("<br>");
}

function pointsFor(score: number, maxScore: number, { maximum }: Enrolment): number {
  return maximum && maxScore > 0
    ? roundedPoints((score * maximum) / maxScore, maximum)
    : roundedPoints(score, maxScore);
}

/** Where a score goes and as what, or else why it is not written. */
function placed(
  { source, student, candidates, whyUntried }: Match<GradeRow, Enrolment>,
  book: Gradebook,
): [Enrolment, number] | string {
  if (!student) {
    if (!candidates) return whyUntried ?? "nobody in the file matches it";
    const labels = candidates.map((student) => labelOf(student, book));
    return `it could be from ${listed(labels, "or")}${labels.length === 1 ? ", but so could another submission" : ""}`;
  }
  const { score, maxScore, withheld } = source;
  if (student.locked) return source.members ? `for ${labelOf(student, book)} ${student.locked}` : student.locked;
  if (withheld !== undefined || score === null || !Number.isFinite(score)) return withheld ?? "it has no score";
  const points = pointsFor(score, maxScore, student);
  return book.refusal?.(points, student) ?? [student, points];
}

/**
 * The platforms take an old or empty cell for a change, so the rows that were not filled are left out, and so are
 * comments if there is none to add.
 */
function importFile({ style }: Sheet, book: Gradebook, entries: Entries): string {
  const hasComments = [...entries.values()].some((cells) => cells.has(book.commentColumn));
  const columns = book.columns.filter(({ from }) => hasComments || from !== book.commentColumn);
  const rows = book.enrolments
    .filter((student) => entries.has(student) || student.isIgnored)
    .map((student) => columns.map(({ from }) => entries.get(student)?.get(from) ?? student.row.values[from] ?? ""));
  const written = { lineEnd: "\n", hasByteOrderMark: false, ...style, delimiter: book.delimiter };
  return csvText([columns.map(({ heading }) => heading), ...rows], written);
}

function scaleNotice(maxScore: number, { maximum }: Enrolment): string[] {
  if (!maximum) return [`The gradebook gives no maximum, so scores were written out of ${maxScore}.`];
  return maximum === maxScore
    ? []
    : [`Scores out of ${maxScore} were scaled to the gradebook's maximum of ${maximum}.`];
}

/** Fills in a gradebook that was exported from Canvas or Moodle. `assignment` chooses among Canvas's columns. */
export async function fillGradebook(
  path: string,
  grades: readonly GradeRow[],
  options: { assignment?: string } = {},
): Promise<FilledGradebook> {
  const [sheet, book] = await readGradebook(path, options.assignment);
  const { gradeColumn, commentColumn, anonymous } = book;
  const named = grades.filter((grade) => !anonymous?.includes(grade));
  const matches = matchClass(named, book.enrolments, book.platform);
  const entries: Entries = new Map();
  const filled: FilledGradebook["filled"] = [];
  const notWritten = new Map<string, FilledGradebook["notWritten"][number]>();
  const notices = new Set(sheet.notices);
  const unnamed = grades.length - named.length;
  if (anonymous && unnamed > 0) notices.add(anonymous.notice(unnamed));

  for (const match of matches) {
    const { id, maxScore, comment } = match.source;
    const place = placed(match, book);
    if (typeof place === "string") {
      // A group is listed once for each reason.
      notWritten.set(JSON.stringify([id, place]), { id, reason: place });
      continue;
    }
    const [student, points] = place;
    const cells = new Map([[gradeColumn, String(points).replace(".", book.decimalMark)]]);
    if (comment && commentColumn !== undefined) {
      cells.set(commentColumn, withComment(student.row.values[commentColumn] ?? "", comment));
      notices.add(KEPT_COMMENTS);
    } else if (comment) notices.add("The gradebook has no column for comments, so they were left out.");
    for (const notice of scaleNotice(maxScore, student)) notices.add(notice);
    const before = cellOf(student.row, gradeColumn);
    const replaced = before && numberIn(before) !== points && { replaced: before };
    filled.push({ id, student: labelOf(student, book), points, ...replaced });
    entries.set(student, cells);
  }

  const owners = new Map(matches.map(({ student, source }) => [student, source.id]));
  const withId = (student: Enrolment) =>
    `${labelOf(student, book)}${owners.has(student) ? `, in \`${owners.get(student)}\`` : ""}`;
  return {
    column: cellOf(sheet.header, gradeColumn) ?? "",
    text: importFile(sheet, book, entries),
    filled,
    notWritten: [...notWritten.values()],
    // Any of them may be behind an anonymous submission.
    unmatchedStudents:
      unnamed > 0
        ? []
        : book.enrolments.filter((student) => !owners.has(student)).map((student) => labelOf(student, book)),
    notices: [...notices, ...book.notices(withId)],
  };
}
