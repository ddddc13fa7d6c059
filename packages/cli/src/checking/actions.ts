import { appendFileSync, existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { guardLog, renderAnnotations, renderStepSummary } from "@asmgrade/reports/platforms";
import { renderCheck } from "@asmgrade/reports/terminal";
import { printJson, tell } from "../console.ts";
import { asJson, type Checked } from "./checker.ts";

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
    tell(`warning: the step summary could not be written: ${(error as Error).message}`);
  }
}

/** Prints a result to the log of a GitHub Actions step, and adds its annotations and summary. */
export function showInActions(checked: Checked, { json }: { json?: boolean }): void {
  if (json) {
    printJson(asJson(checked));
    process.stderr.write(annotationsOf(checked));
  } else {
    const report = renderCheck(checked.result, checked.assignment.definition, { colour: false });
    process.stdout.write(guardLog(report) + annotationsOf(checked));
  }
  appendSummary(checked);
}
