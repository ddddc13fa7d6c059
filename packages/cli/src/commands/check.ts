import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { submissionAt } from "@asmgrade/course/submissions";
import { gradeSubmission } from "@asmgrade/harness";
import { RESULTS_VERSION, type SubmissionResult, storedView, studentView } from "@asmgrade/harness/result";
import { renderCheck } from "@asmgrade/reports/terminal";
import type { Command } from "commander";
import { examples } from "../arguments.ts";
import { openAssignment, seedOf } from "../assignments.ts";
import { ExitCode, printJson, styleOf, tell } from "../console.ts";
import { prepareGrader } from "../graders.ts";

/** What leads from here to the submission's files, so that a replay command works where it is shown. */
function folderOf(path: string): string {
  const folder = join(statSync(path).isDirectory() ? path : dirname(path), "/");
  return /^\.[/\\]$/.test(folder) ? "" : folder;
}

function exitCodeOf({ status, tests }: SubmissionResult): number {
  if (status === "error") return ExitCode.ours;
  return status === "graded" && tests.every((test) => test.status === "passed") ? ExitCode.success : ExitCode.input;
}

async function check(name: string, path: string, flags: { json?: boolean }): Promise<void> {
  const assignment = openAssignment(name);
  const submission = submissionAt(path);
  const seed = seedOf(assignment);
  const grader = await prepareGrader(assignment, {
    seed,
    publicOnly: true,
    allowUnsandboxed: true,
    command: process.env.ASMGRADE_COMMAND,
    submissionFolder: folderOf(path),
  });
  const result = await gradeSubmission(grader, submission);
  // No hidden test ran, so the cause of a failure of ours can give nothing away.
  if (result.status === "error") for (const { message } of result.notices) tell(message);
  const view = studentView(result);
  if (flags.json) printJson({ version: RESULTS_VERSION, assignment: assignment.name, ...storedView(view) });
  else process.stdout.write(renderCheck(view, assignment.definition, styleOf(process.stdout)));
  process.exitCode = exitCodeOf(result);
}

export function register(program: Command): void {
  program
    .command("check")
    .description("run the public tests on one submission")
    .argument("<assignment>", "its name or folder")
    .argument("[path]", "a file or folder", ".")
    .option("--json", "print the result as JSON")
    .addHelpText("after", examples("asmgrade check assignment3 largest.asm", "asmgrade check assignment6"))
    .action(check);
}
