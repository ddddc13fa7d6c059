import { availableParallelism } from "node:os";
import { join } from "node:path";
import { listed } from "@asmgrade/base";
import { DEFAULT_WAIT_SECONDS, FORMATS, type GradeClassOptions, type Publication } from "@asmgrade/grading/options";
import { type ClassResult, studentView } from "@asmgrade/harness/result";
import { guardLog } from "@asmgrade/reports/platforms";
import { renderSummary } from "@asmgrade/reports/terminal";
import { InvalidArgumentError } from "commander";
import { type Command, collect, integerFrom } from "../arguments.ts";
import { ExitCode, isInActions, styleOf, tell } from "../console.ts";
import { interruptible } from "../interrupt.ts";

const REDRAW_MILLISECONDS = 100;
const LOG_MILLISECONDS = 5000;
const STOPPED = "Stopped. The earlier results are as they were, and the same command resumes from here.";

function addFormat(name: string, earlier?: string[]): string[] {
  if (FORMATS.some((format) => format === name)) return collect(name, earlier);
  throw new InvalidArgumentError(`It must be ${listed(FORMATS, "or")}.`);
}

function lastGradebook(path: string, earlier?: string): string {
  if (earlier !== undefined && earlier !== path) {
    tell(`A run fills in one gradebook, so ${earlier} is not used. Grade again with that one, and another --out.`);
  }
  return path;
}

/** Returns a function to call at the start and as each submission is graded. A terminal gets one line that updates; a log gets a few. */
function progressPrinter(): (done: number, total: number) => void {
  const { isTTY } = process.stderr;
  let shownAt = 0;
  return (done, total) => {
    if (done === 0) shownAt = Date.now();
    const isLast = done > 0 && done === total;
    if (!isLast && Date.now() - shownAt < (isTTY ? REDRAW_MILLISECONDS : LOG_MILLISECONDS)) return;
    shownAt = Date.now();
    const text = `Graded ${done} of ${total}`;
    process.stderr.write(isTTY ? `\r${text}${isLast ? "\n" : ""}` : `${text}\n`);
  };
}

/** Classroom 50 grades one student's work in that student's repository, where they can read the log. */
function forItsReader(results: ClassResult, { format = [] }: GradeClassOptions): ClassResult {
  const isStudent = results.submissions.length === 1 && format.includes("classroom50");
  return isStudent ? { ...results, submissions: results.submissions.map(studentView) } : results;
}

function printSummary(results: ClassResult, { out, changes, kept: { paths, folder } }: Publication): void {
  const summary = renderSummary(results, styleOf(process.stdout), changes);
  process.stdout.write(isInActions() ? guardLog(summary) : summary);
  if (paths.length > 0) {
    const which = paths.length > 1 ? `${paths[0]} and ${paths.length - 1} more` : paths[0];
    tell(`\nWhat was in the way of the new reports (${which}) has been moved to ${folder}`);
  }
  tell(`\nThe report is in ${join(out, "index.html")}`);
}

async function grade(name: string, submissions: string | undefined, flags: GradeClassOptions & { sandbox: boolean }) {
  const { gradeClass } = await import("@asmgrade/grading");
  const onPublished = (all: ClassResult, publication: Publication) =>
    printSummary(forItsReader(all, flags), publication);
  const printing = { onMessage: tell, onProgress: progressPrinter(), onPublished, moduleOutput: process.stderr.fd };
  const options = { ...flags, ...printing, allowUnsandboxed: !flags.sandbox, abridge: true };
  const results = await interruptible((signal) => gradeClass(name, submissions, { ...options, signal }), STOPPED);
  if (results.submissions.some(({ status }) => status === "error")) process.exitCode = ExitCode.ours;
}

export function register(program: Command): void {
  program
    .command("grade")
    .description("grade a class and write its reports")
    .argument("<assignment>", "its name or folder")
    .argument("[submissions]", "a folder, a zip or a course platform's download (default: the assignment's samples)")
    .option("--out <dir>", "where the reports go (default: reports/out/ASSIGNMENT)")
    .option("--seed <n>", "seeds the random tests (default: the assignment's)", integerFrom(0))
    .optionsGroup("The course:")
    .option("--layout <name>", "read the submissions as `plain`, or as this platform's download (default: detected)")
    .option(
      "--roster <file>",
      "the class list, as CSV or .xlsx, to show who handed in nothing; may be repeated",
      collect,
    )
    .option(
      "--overrides <yaml>",
      "your own scores and comments; may be repeated (default: overrides.yaml in the output folder)",
      collect,
    )
    .option(
      "--gradebook <file>",
      "a Canvas gradebook or Moodle worksheet; the file to import is gradebook.csv",
      lastGradebook,
    )
    .option("--gradebook-column <title>", "the Canvas column to fill (default: the only one, or the assignment's)")
    .option("--format <name>", `also write ${listed(FORMATS, "or")} files; may be repeated`, addFormat)
    .optionsGroup("Running:")
    .option("--jobs <n>", "how many submissions to grade at once", integerFrom(1), availableParallelism())
    .option("--no-cache", "run every submission again")
    .option("--no-repair", "do not search for the edit that mends a failing program: faster, and no mark changes")
    .option(
      "--timeout <seconds>",
      "give up on a submission, as an error (default: 300; 3600 if native)",
      integerFrom(1),
    )
    .option("--no-sandbox", "run students' native programs even where they cannot be isolated")
    .option("--queue <url>", "grade on `asmgrade worker` processes, through the Redis at redis://HOST:PORT")
    .option(
      "--wait <seconds>",
      "how long to wait while the queue has no worker, or is unreachable",
      integerFrom(1),
      DEFAULT_WAIT_SECONDS,
    )
    .examples(
      "asmgrade grade assignment3",
      "asmgrade grade assignment3 ~/Downloads/submissions.zip --out marks",
      "asmgrade grade assignment3 submissions.zip --roster class.csv --gradebook Grades.csv",
    )
    .action(grade);
}
