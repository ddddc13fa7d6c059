import { existsSync, statSync } from "node:fs";
import { decodeText, UsageError } from "@asmgrade/base";
import { readInput, writeWithFolders } from "../tools/files.ts";
import type { Checked } from "./checker.ts";

export interface ReportFiles {
  report?: string;
  junit?: string;
}

export function pathsOf({ report, junit }: ReportFiles): string[] {
  return [report, junit].filter((path) => path !== undefined);
}

/** `check assignment3 --report largest.asm` is an easy slip, and must not cost a student their work. */
export function refuseToOverwriteWork(files: ReportFiles): void {
  for (const path of pathsOf(files)) {
    if (path === "-") throw new UsageError("--report and --junit take the name of a file, not `-`");
    if (!existsSync(path) || !statSync(path).isFile()) continue;
    if (/\.(html?|xml)$/i.test(path) || /^\s*(<|$)/.test(decodeText(readInput(path)).text ?? "binary")) continue;
    throw new UsageError(`${path} exists and is not a report, so it was left alone; name a file such as report.html`);
  }
}

/** Each renderer is loaded only when it is asked for. */
export async function writeReportFiles({ result, assignment }: Checked, { report, junit }: ReportFiles): Promise<void> {
  if (report !== undefined) {
    const { renderStudentPage } = await import("@asmgrade/reports/html");
    writeWithFolders(report, renderStudentPage(result, assignment.definition));
  }
  if (junit !== undefined) {
    const { renderJunit } = await import("@asmgrade/reports/platforms");
    writeWithFolders(junit, renderJunit(result, assignment.definition));
  }
}
