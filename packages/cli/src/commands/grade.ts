import { mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { samplesOf } from "@asmgrade/course/samples";
import { findSubmissions } from "@asmgrade/course/submissions";
import { counted } from "@asmgrade/formats";
import { gradeClass, reportPaths } from "@asmgrade/harness";
import {
  type ClassResult,
  RESULTS_VERSION,
  type SubmissionResult,
  storedView,
  studentView,
} from "@asmgrade/harness/result";
import { renderGradesCsv } from "@asmgrade/reports/csv";
import { renderClassPage, renderStudentPage } from "@asmgrade/reports/html";
import { renderSummary } from "@asmgrade/reports/terminal";
import type { Command } from "commander";
import { examples, integerFrom } from "../arguments.ts";
import { openAssignment, seedOf } from "../assignments.ts";
import { ExitCode, styleOf, tell } from "../console.ts";
import { prepareGrader } from "../graders.ts";
import { progress } from "../progress.ts";
import { writeOutput } from "../tools/files.ts";

interface Flags {
  out?: string;
  jobs: number;
  seed?: number;
  sandbox: boolean;
}

async function grade(name: string, path: string | undefined, flags: Flags): Promise<void> {
  const assignment = openAssignment(name);
  const { title } = assignment.definition;
  const seed = seedOf(assignment, flags.seed);
  const out = flags.out ?? join("reports", "out", assignment.name);
  if (path === undefined) tell(`No submissions were given, so this grades the samples of ${assignment.name}.`);
  const found = path === undefined ? await samplesOf(assignment) : await findSubmissions(path);
  const { submissions } = found;
  const hiddenPaths = [out, ...(path === undefined ? [] : [path])].map((folder) => resolve(folder));
  const grader = await prepareGrader(assignment, {
    seed,
    publicOnly: false,
    allowUnsandboxed: !flags.sandbox,
    hiddenPaths,
  });

  tell(`Grading ${counted(submissions.length, "submission")} with seed ${seed}.`);
  mkdirSync(join(out, "students"), { recursive: true });
  const reports = reportPaths(submissions.map(({ id }) => id));
  const graded = new Map<string, SubmissionResult>();
  const advance = progress("Graded", submissions.length);
  await gradeClass(grader, submissions, flags.jobs, (result) => {
    const report = reports.get(result.id) ?? "";
    writeOutput(join(out, report), renderStudentPage(studentView(result), { title }));
    graded.set(result.id, storedView({ ...result, report }));
    advance();
  });
  await found.close();

  const results: ClassResult = {
    version: RESULTS_VERSION,
    assignment: assignment.name,
    title,
    seed,
    isolation: grader.isolation,
    notices: found.notices.map((message) => ({ message })),
    submissions: submissions.flatMap(({ id }) => graded.get(id) ?? []),
  };
  writeOutput(join(out, "results.json"), `${JSON.stringify(results)}\n`);
  writeOutput(join(out, "grades.csv"), renderGradesCsv(results));
  writeOutput(join(out, "index.html"), renderClassPage(results));
  process.stdout.write(renderSummary(results, styleOf(process.stdout)));
  tell(`\nThe report is in ${join(out, "index.html")}`);
  if (results.submissions.some(({ status }) => status === "error")) process.exitCode = ExitCode.ours;
}

export function register(program: Command): void {
  program
    .command("grade")
    .description("grade a class and write its reports")
    .argument("<assignment>", "its name or folder")
    .argument("[submissions]", "a folder, a zip or a course platform's download (default: the assignment's samples)")
    .option("--out <dir>", "where the reports go (default: reports/out/ASSIGNMENT)")
    .option("--jobs <n>", "how many submissions to grade at once", integerFrom(1), availableParallelism())
    .option("--seed <n>", "seeds the random tests (default: the assignment's)", integerFrom(0))
    .option("--no-sandbox", "run students' native programs even where they cannot be isolated")
    .addHelpText(
      "after",
      examples("asmgrade grade assignment3", "asmgrade grade assignment3 ~/Downloads/submissions.zip --out marks"),
    )
    .action(grade);
}
