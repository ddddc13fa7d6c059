import type { ClassResult, MarkChange, SubmissionResult } from "@asmgrade/harness/result";
import { stringify } from "csv-stringify/sync";
import { changedScore, describeAdjustment, marksOf, rounded, testGroups } from "./common/points.ts";
import { clipped, oneLine } from "./common/text.ts";

// Excel holds 32,767 characters in a cell, and spills the rest into a new row.
const CELL_LIMIT = 4000;
// Some spreadsheets trim a cell first, and some read the full-width signs as the plain ones.
const FORMULA_START = /^\s*[=+\-@＝＋－＠]/;
// Where Excel splits at semicolons, one inside a field starts a cell, whatever the quotes say.
const FORMULA_AFTER_SEMICOLON = /;(?=[\s"]*[=+\-@＝＋－＠])/g;

function textCell(text: string): string {
  const plain = clipped(oneLine(text), CELL_LIMIT).replace(FORMULA_AFTER_SEMICOLON, ";'");
  return FORMULA_START.test(plain) ? `'${plain}` : plain;
}

/** CSV in which text stays text. The byte-order mark is what makes Excel read it as UTF-8. */
function spreadsheet(rows: (string | number | undefined)[][]): string {
  return stringify(rows, { bom: true, record_delimiter: "windows", cast: { string: textCell } });
}

function notes({ notices, adjustments = [], diagnoses }: SubmissionResult): string {
  return [
    ...notices.map(({ message, needsReview }) => (needsReview ? `Check: ${message}` : message)),
    ...adjustments.map(describeAdjustment),
    ...diagnoses.map(({ message }) => message),
  ].join(" | ");
}

function row(result: SubmissionResult, groupNames: readonly string[]): (string | number | undefined)[] {
  const marks = marksOf(result);
  const groups = new Map(testGroups(marks ? result.tests : []).map((group) => [group.name, rounded(group).score]));
  const byGroup = groupNames.map((name) => groups.get(name));
  return [result.id, result.name, result.status, marks?.score, result.maxScore, ...byGroup, notes(result)];
}

/** One row a submission. */
export function renderGradesCsv({ submissions }: ClassResult): string {
  const groupNames = [...new Set(submissions.flatMap(({ tests }) => tests.map((test) => test.group)))];
  const header = ["id", "name", "status", "score", "max", ...groupNames.map((name) => `${name} (points)`), "notes"];
  return spreadsheet([header, ...submissions.map((result) => row(result, groupNames))]);
}

/** One row for each mark that a regrade changed. */
export function renderChangesCsv(changes: readonly MarkChange[]): string {
  const rows = changes.map(({ id, before, after }) => [id, changedScore(before), changedScore(after)]);
  return spreadsheet([["id", "before", "after"], ...rows]);
}
