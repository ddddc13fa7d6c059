import { availableParallelism } from "node:os";
import { join } from "node:path";
import { listed } from "@asmgrade/base";
import { openAssignment, seedOf } from "@asmgrade/grading/assignments";
import { type Command, InvalidArgumentError } from "commander";
import { collect, examples, integerFrom } from "../arguments.ts";
import { ExitCode, tell } from "../console.ts";
import { FORMATS, type GradeFlags } from "../grading/flags.ts";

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

async function grade(name: string, submissions: string | undefined, flags: GradeFlags): Promise<void> {
  const assignment = openAssignment(name);
  const out = flags.out ?? join("reports", "out", assignment.name);
  const { gradeClass } = await import("../grading/run.ts");
  const results = await gradeClass(assignment, { ...flags, submissions, out, seed: seedOf(assignment, flags.seed) });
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
    .option(
      "--timeout <seconds>",
      "give up on a submission, as an error (default: 300; 3600 if native)",
      integerFrom(1),
    )
    .option("--no-sandbox", "run students' native programs even where they cannot be isolated")
    .option("--queue <url>", "grade on `asmgrade worker` processes, through the Redis at redis://HOST:PORT")
    .option("--wait <seconds>", "how long to wait while the queue has no worker, or is unreachable", integerFrom(1), 60)
    .addHelpText(
      "after",
      examples(
        "asmgrade grade assignment3",
        "asmgrade grade assignment3 ~/Downloads/submissions.zip --out marks",
        "asmgrade grade assignment3 submissions.zip --roster class.csv --gradebook Grades.csv",
      ),
    )
    .action(grade);
}
