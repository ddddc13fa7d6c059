import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Assignment } from "@asmgrade/course/assignment";
import { type Submission, submissionAt } from "@asmgrade/course/submissions";
import { openAssignment, pathIfNeeded, seedOf } from "@asmgrade/grading/assignments";
import type { Generators } from "@asmgrade/grading/generators";
import { prepareGrader } from "@asmgrade/grading/graders";
import { gradeSubmission } from "@asmgrade/harness";
import {
  type HintLevel,
  hintsShow,
  RESULTS_VERSION,
  type StudentResult,
  storedView,
  studentView,
  typoCharge,
} from "@asmgrade/harness/result";
import { isBuiltIn } from "@asmgrade/machines";
import { ExitCode, ownCommand } from "../console.ts";

export interface Checked {
  assignment: Assignment;
  result: StudentResult;
  /** Why the grader failed, if it did. No hidden test ran, so this can give nothing away. */
  ourFailures: string[];
  /** The full path of the folder that the result's file names start from. */
  folder: string;
}

export interface Checker {
  /** The submission as it is on disk now. */
  submission: Submission;
  /** The full path of the folder that is, or holds, the submission. */
  folder: string;
  check(): Promise<Checked>;
  /** The same marks with no diagnosis. It is there only for a machine that runs an instructor's own code. */
  mark?(): Promise<Checked>;
}

/** What leads from here to the submission's files, so that a replay command works where it is shown. */
function folderOf(path: string): string {
  const folder = join(statSync(path).isDirectory() ? path : dirname(path), "/");
  return /^\.[/\\]$/.test(folder) ? "" : folder;
}

interface CheckerOptions {
  /** They are ours, and no part of the work. */
  ownFiles: readonly string[];
  /** In place of the assignment's. */
  hints?: HintLevel;
  generators?: Generators;
}

/** Plans the public tests once, for any number of checks. */
export async function prepareChecker(
  name: string,
  path: string,
  { ownFiles, hints, generators }: CheckerOptions,
): Promise<Checker> {
  const assignment = openAssignment(name);
  if (hints) assignment.definition.hints = hints;
  const onDisk = submissionAt(path);
  const submissionFolder = folderOf(path);
  const folder = resolve(submissionFolder);
  const ours = new Set(ownFiles.map((file) => resolve(file)));
  const open = async () => {
    const contents = await onDisk.open();
    const files = contents.files.filter((file) => !ours.has(join(folder, contents.wrapper ?? "", file.path)));
    return { ...contents, files };
  };
  let mayDiagnose = true;
  const grader = await prepareGrader(assignment, {
    seed: seedOf(assignment),
    publicOnly: true,
    repair: hintsShow(assignment.definition.hints, "input"),
    async beforeDiagnosis() {
      if (!mayDiagnose) throw new Error("only the marks were asked for");
    },
    allowUnsandboxed: true,
    command: ownCommand(),
    submissionFolder,
    assignmentPath: pathIfNeeded(assignment),
    generators,
  });
  async function run(withDiagnosis: boolean): Promise<Checked> {
    mayDiagnose = withDiagnosis;
    const contents = await open();
    const result = await gradeSubmission(grader, { ...onDisk, open: async () => contents });
    const ourFailures = result.status === "error" ? result.notices.map(({ message }) => message) : [];
    return { assignment, result: studentView(result), ourFailures, folder: join(folder, contents.wrapper ?? "") };
  }
  const { grader: kind, machine } = assignment.definition;
  const runsModule = kind === "program" && !isBuiltIn(machine);
  return {
    submission: { ...onDisk, open },
    folder,
    check: () => run(true),
    ...(runsModule && { mark: () => run(false) }),
  };
}

export function asJson({ assignment, result }: Checked) {
  return { version: RESULTS_VERSION, assignment: assignment.name, ...storedView(result) };
}

export function exitCodeOf({ result }: Checked): number {
  const { status, tests } = result;
  if (status === "error") return ExitCode.ours;
  if (typoCharge(result)) return ExitCode.input;
  return status === "graded" && tests.every((test) => test.status === "passed") ? ExitCode.success : ExitCode.input;
}
