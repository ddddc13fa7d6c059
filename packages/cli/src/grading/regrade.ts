import { join } from "node:path";
import { counted, UsageError } from "@asmgrade/base";
import type { MarkChange } from "@asmgrade/course/policy";
import { type EarlierResults, type OutputFolder, RESULTS_FILE, readEarlierResults } from "@asmgrade/grading/output";
import type { ClassResult } from "@asmgrade/harness/result";
import { renderChangesCsv } from "@asmgrade/reports/csv";
import { printable } from "@asmgrade/reports/terminal";
import { tell } from "../console.ts";
import { overridesIn } from "./course-policy.ts";

const CHANGES_FILE = "changes.csv";
const CHANGES_SHOWN = 40;

/** The marks that this run replaces. Results that it cannot be compared with are kept, and it says so. */
export async function earlierMarks(folder: OutputFolder, assignment: string): Promise<EarlierResults | undefined> {
  const earlier = await readEarlierResults(folder.path);
  if (earlier === undefined || (earlier !== "unreadable" && earlier.assignment === assignment)) return earlier;
  const [overrides] = overridesIn(folder.path);
  if (earlier !== "unreadable" && overrides) {
    throw new UsageError(
      `${folder.path} holds the results of ${earlier.assignment}, and ${overrides} is for those; choose another folder with --out`,
    );
  }
  const what = earlier === "unreadable" ? "cannot be read" : `is for ${earlier.assignment}`;
  tell(`The earlier ${join(folder.path, RESULTS_FILE)} ${what}, so no marks are compared with it. It will be kept.`);
  folder.keep(RESULTS_FILE);
  return undefined;
}

function shown(score: MarkChange["before"]): string {
  return score === undefined ? "not in the class" : String(score ?? "grader error");
}

/** Stages the list of changed marks, and returns it as text for the terminal. */
export async function reportChanges(folder: OutputFolder, earlier: EarlierResults, now: ClassResult): Promise<string> {
  const { changedMarks } = await import("@asmgrade/course/policy");
  const changes = changedMarks(earlier.submissions, now.submissions);
  if (changes.length === 0) return "\nNo mark changed since the last run.\n";
  const rows = changes.map(({ id, before, after }) => ({ id, before: shown(before), after: shown(after) }));
  folder.stage(CHANGES_FILE, [renderChangesCsv(rows)]);
  const lines = rows
    .slice(0, CHANGES_SHOWN)
    .map(({ id, before, after }) => `  ${printable(id).replaceAll("\n", " ")}: ${before} → ${after}\n`);
  const more = rows.length - lines.length;
  const rest = more > 0 ? `  … and ${more} more in ${CHANGES_FILE}\n` : "";
  return `\n${counted(rows.length, "mark")} changed since the last run\n${lines.join("")}${rest}`;
}
