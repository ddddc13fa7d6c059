import type { ClassResult, SubmissionResult } from "@asmgrade/harness/result";
import { describeAdjustment, marksOf, rounded, testGroups } from "../common/points.ts";
import { spreadsheet } from "./spreadsheet.ts";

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
