import { appendFileSync, existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { guardLog, renderAnnotations, renderStepSummary } from "@asmgrade/reports/platforms";
import { renderCheck } from "@asmgrade/reports/terminal";
import { tell } from "../console.ts";
import { asJson, type Checked } from "./checker.ts";

/**
 * Text for stderr with nothing in it that reads as a workflow command. A guard would not do there: the runner reads
 * the two streams in no fixed order, so the end of one stream's guard could fall inside the other's.
 */
function defused(text: string): string {
  return text.replaceAll("##[", "## [").replace(/^([^\S\n]*):(?=:)/gm, "$1: ");
}

/** An error's message may quote a file's name or text. */
export function defuseError(error: unknown): unknown {
  if (error instanceof Error) error.message = defused(error.message);
  return error;
}

/** A workflow may check the repository out below its workspace. */
function repositoryOf(folder: string): string {
  const { GITHUB_WORKSPACE } = process.env;
  const workspace = realpathSync(GITHUB_WORKSPACE && existsSync(GITHUB_WORKSPACE) ? GITHUB_WORKSPACE : ".");
  for (let above = folder; above !== dirname(above); above = dirname(above)) {
    if (existsSync(join(above, ".git")) || (GITHUB_WORKSPACE && above === workspace)) return above;
  }
  return workspace;
}

function annotationsOf({ result, folder }: Checked): string {
  const realFolder = existsSync(folder) ? realpathSync(folder) : folder;
  const repository = repositoryOf(realFolder);
  return renderAnnotations(result, (file) => relative(repository, join(realFolder, file)).replaceAll(sep, "/"));
}

function appendSummary({ result, assignment }: Checked): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (!path) return;
  try {
    appendFileSync(path, renderStepSummary(result, assignment.definition));
  } catch (error) {
    // The summary is an extra: the exit code must still be that of the tests.
    tell(defused(`warning: the step summary could not be written: ${(error as Error).message}`));
  }
}

/** Prints a result to the log of a GitHub Actions step, and adds its annotations and summary. */
export function showInActions(checked: Checked, { json }: { json?: boolean }): void {
  for (const message of checked.ourFailures) tell(defused(message));
  if (json) {
    // No line of JSON starts with `::`, and `##[` can lie only in a string, where an escape means the same.
    process.stdout.write(`${JSON.stringify(asJson(checked), null, 2).replaceAll("##[", "##\\u005b")}\n`);
    process.stderr.write(annotationsOf(checked));
  } else {
    const report = renderCheck(checked.result, checked.assignment.definition, { colour: false });
    process.stdout.write(guardLog(report) + annotationsOf(checked));
  }
  appendSummary(checked);
}
