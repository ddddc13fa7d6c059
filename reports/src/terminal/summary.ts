import { bounded, counted } from "@asmgrade/base";
import type { ClassResult, MarkChange, SubmissionResult } from "@asmgrade/harness/result";
import { type Alike, commonMistakes, commonRepairs } from "../common/class-mistakes.ts";
import { concerns, gradedMarks, headline, scoreStatistics } from "../common/class-overview.ts";
import { displayName } from "../common/feedback.ts";
import { changedScore, countPassed, marksOf, outOf } from "../common/points.ts";
import { clipped, firstFew, oneLine } from "../common/text.ts";
import { diagnosisBlocks, noticeLines } from "./advice.ts";
import { columns, indented, type Paint, paint, paragraphs, type Style } from "./layout.ts";

const ROWS_SHOWN = 40;
const CONCERNS_SHOWN = 10;
const MISTAKES_SHOWN = 5;
const NAME_LIMIT = 32;
const REMARK_LIMIT = 64;

function shortName(result: SubmissionResult): string {
  return clipped(oneLine(displayName(result)), NAME_LIMIT);
}

function scoreCell(result: SubmissionResult, ink: Paint): string {
  const marks = marksOf(result);
  if (!marks) return ink.bold(ink.red("ERROR"));
  if (result.status === "missing" && marks.score === 0) return ink.yellow("missing");
  return marks.score >= marks.maxScore ? ink.green(outOf(marks)) : outOf(marks);
}

function table({ submissions }: ClassResult, ink: Paint): string[] {
  if (submissions.length === 0) return [];
  const { shown, more } = bounded(submissions, ROWS_SHOWN);
  const rows = shown.map((result) => [
    shortName(result),
    scoreCell(result, ink),
    result.status === "graded" ? `${countPassed(result.tests)}/${result.tests.length}` : "",
    clipped(oneLine(headline(result)), REMARK_LIMIT),
  ]);
  const header = ["Submission", "Score", "Tests", "Main finding"].map((title) => ink.dim(title));
  const rest = more > 0 ? [ink.dim(`… and ${counted(more, "more submission")}, all in the report`)] : [];
  return [...columns([header, ...rows], [1, 2]), ...rest];
}

function totals(results: ClassResult): string {
  const count = (status: string) => results.submissions.filter((result) => result.status === status).length;
  const [graded, missing, errors] = [count("graded"), count("missing"), count("error")];
  const parts = [
    `${graded} graded`,
    missing > 0 && `${missing} missing`,
    errors > 0 && counted(errors, "grader error"),
  ];
  const scores = scoreStatistics(gradedMarks(results));
  const averages = scores ? ` Mean ${scores.mean}, median ${scores.median}; ${scores.fullMarks} with full marks.` : "";
  return `${counted(results.submissions.length, "submission")}: ${parts.filter(Boolean).join(", ")}.${averages}`;
}

function concernLines(results: ClassResult, ink: Paint): string[] {
  const { shown, more } = bounded(concerns(results), CONCERNS_SHOWN);
  const lines = shown.map(({ kind, message, students }) => {
    const tint = kind === "Grader error" ? ink.red : ink.yellow;
    return `${tint(`${kind}:`)} ${firstFew(students.map(shortName), 4)}. ${clipped(oneLine(message), 300)}`;
  });
  return more > 0 ? [...lines, ink.dim(`… and ${more} more in the report`)] : lines;
}

function commonestLines(groups: readonly Alike<object>[]): string[] {
  const rows = groups.slice(0, MISTAKES_SHOWN).map(({ sentence, cases }) => [`${cases.length} ×`, oneLine(sentence)]);
  return columns(rows, [0]);
}

function section(title: string, lines: string[], ink: Paint): string[] {
  return lines.length > 0 ? [ink.bold(title), ...indented(lines)] : [];
}

/** One submission has room for all that was found in it, its edits too. */
function findingBlocks(results: ClassResult, ink: Paint): string[][] {
  const [first, second] = results.submissions;
  if (first && !second) return diagnosisBlocks(first, ink);
  return [
    section("Commonest mistakes", commonestLines(commonMistakes(results)), ink),
    section("Commonest repairs", commonestLines(commonRepairs(results)), ink),
  ];
}

function changeLines(changes: readonly MarkChange[]): string[] {
  if (changes.length === 0) return ["No mark changed since the last run."];
  const { shown, more } = bounded(changes, ROWS_SHOWN);
  const rows = shown.map(({ id, before, after }) => `${oneLine(id)}: ${changedScore(before)} → ${changedScore(after)}`);
  const rest = more > 0 ? [`… and ${more} more in changes.csv`] : [];
  return [`${counted(changes.length, "mark")} changed since the last run`, ...indented([...rows, ...rest])];
}

/** The class at a glance: a table, what needs a person, the commonest mistakes, and what a regrade changed. */
export function renderSummary(results: ClassResult, style: Style, changes?: readonly MarkChange[]): string {
  const ink = paint(style);
  return paragraphs([
    table(results, ink),
    [totals(results)],
    noticeLines(results.notices ?? [], ink),
    section("Needs your attention", concernLines(results, ink), ink),
    ...findingBlocks(results, ink),
    changes ? changeLines(changes) : [],
  ]);
}
