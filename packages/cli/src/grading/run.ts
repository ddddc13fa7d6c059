import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { counted, UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import { ClassRunner, type Workers } from "@asmgrade/grading";
import { knownSeedWarnings } from "@asmgrade/grading/assignments";
import { type AssignmentFiles, assignmentFiles, DiskCache } from "@asmgrade/grading/cache";
import { buildName } from "@asmgrade/grading/installation";
import { OutputFolder } from "@asmgrade/grading/output";
import { ProcessPool } from "@asmgrade/grading/pool";
import { type ClassResult, RESULTS_VERSION } from "@asmgrade/harness/result";
import { renderSummary } from "@asmgrade/reports/terminal";
import { isInActions, styleOf, tell } from "../console.ts";
import { progress } from "../progress.ts";
import { ClassReports } from "./class-reports.ts";
import { coursePolicy } from "./course-policy.ts";
import { type GradeRequest, ownPaths } from "./flags.ts";
import { type Intake, takeIn } from "./intake.ts";
import { tidyingUp } from "./interrupt.ts";
import { earlierMarks, reportChanges } from "./regrade.ts";

const STOPPED = "Stopped. The earlier results are as they were, and the same command resumes from here.";

interface Run {
  assignment: Assignment;
  request: GradeRequest;
  /** All that a grading depends on, but for the submission and the host. */
  context: string;
  workers: Workers;
  intake: Intake;
  folder: OutputFolder;
}

/** Reports written among the files that they are about would be taken for more of those. */
function checkOutput({ folder }: Assignment, { out, submissions }: GradeRequest): void {
  const real = (path: string) => (existsSync(path) ? realpathSync(path) : resolve(path));
  const refuse = (why: string) =>
    new UsageError(`cannot write the reports to ${out}: ${why}; choose another folder with --out`);
  if (out === "") throw new UsageError("--out is empty; name a folder");
  if (real(out) === real(folder)) throw refuse("it is the assignment's own folder");
  if (submissions !== undefined && [out, join(out, "students")].map(real).includes(real(submissions))) {
    throw refuse("they would be mixed with the submissions");
  }
}

async function startWorkers(assignment: Assignment, request: GradeRequest, files: AssignmentFiles): Promise<Workers> {
  const { queue, out, submissions, seed, sandbox } = request;
  if (queue !== undefined) return (await import("./queue/caller.ts")).queueWorkers(queue, assignment, files, request);
  const hiddenPaths = [out, submissions ?? out].map((path) => resolve(path));
  const setup = { folder: assignment.folder, seed, allowUnsandboxed: !sandbox, hiddenPaths };
  const pool = new ProcessPool(request.jobs, { setup, timeoutSeconds: request.timeout, moduleOutput: 2, onSlow: tell });
  // The grader gets ready while the class is listed. Any fault is met again where the facts are used.
  pool.facts().catch(() => {});
  return pool;
}

function hostNotices({ onOtherHosts }: ClassRunner): string[] {
  if (onOtherHosts === 0) return [];
  const work = counted(onOtherHosts, "submission");
  return [
    `The workers differ in toolchain or sandbox: ${work} did not meet the same as the rest. Make them alike, and grade again.`,
  ];
}

async function gradeAndPublish({ assignment, request, context, workers, intake, folder }: Run): Promise<ClassResult> {
  const { submissions, absent, layout } = intake;
  const { seed } = request;
  const earlier = await earlierMarks(folder, assignment.name);
  if (earlier?.seed !== undefined && earlier.seed !== seed) {
    tell(
      `The earlier results had seed ${earlier.seed}, so the random tests now differ. To keep them, add --seed ${earlier.seed}.`,
    );
  }
  // After an earlier run, most will come from the cache.
  if (!earlier) workers.expect?.(submissions.length);
  const reports = await ClassReports.open(
    folder,
    assignment,
    submissions.map(({ id }) => id),
    request,
  );
  const facts = await workers.facts();
  const policy = await coursePolicy(assignment, request, intake, facts.maxScore);
  const cache = new DiskCache(folder, {
    context: `${context} ${facts.host}`,
    assignmentFolder: assignment.folder,
    trustEarlier: request.cache,
  });

  const handedIn = submissions.length - absent.size;
  const absentees = absent.size > 0 ? ` The roster has ${counted(absent.size, "student")} with none.` : "";
  tell(`Grading ${counted(handedIn, "submission")} (${layout} layout) with seed ${seed}.${absentees}`);
  const advance = progress("Graded", handedIn);
  const runner = new ClassRunner(workers, facts, cache);
  let cached = 0;
  await runner.gradeAll(submissions, ({ result, isCached }, submission) => {
    reports.addStudent(policy.finalise(result, submission));
    if (absent.has(submission.id)) return;
    if (isCached) cached++;
    advance();
  });
  tell(`${handedIn - cached} run, ${cached} from the cache.`);
  await workers.close();

  const seedNotices = request.submissions === undefined ? [] : knownSeedWarnings(assignment, seed);
  const results = await reports.addClass({
    version: RESULTS_VERSION,
    assignment: assignment.name,
    title: assignment.definition.title,
    seed,
    isolation: facts.isolation,
    notices: [...seedNotices, ...intake.notices, ...policy.notices, ...hostNotices(runner)].map((message) => ({
      message,
    })),
  });
  const changes = earlier ? await reportChanges(folder, earlier, results) : "";
  const kept = folder.publish();
  cache.prune();
  if (cache.writeFault) {
    tell(
      `Some results could not be kept in ${cache.path} (${cache.writeFault}). The marks stand, and the next run grades those again.`,
    );
  }
  const summary = renderSummary(results, styleOf(process.stdout)) + changes;
  process.stdout.write(isInActions() ? (await import("@asmgrade/reports/platforms")).guardLog(summary) : summary);
  if (kept.paths.length > 0) {
    const which = kept.paths.length > 1 ? `${kept.paths[0]} and ${kept.paths.length - 1} more` : kept.paths[0];
    tell(`\nWhat was in the way of the new reports (${which}) has been moved to ${kept.folder}`);
  }
  tell(`\nThe report is in ${join(folder.path, "index.html")}`);
  return results;
}

/** Grades a class and publishes its reports. However it ends, the output folder holds whole results. */
export async function gradeClass(assignment: Assignment, request: GradeRequest): Promise<ClassResult> {
  const { out, submissions, seed } = request;
  checkOutput(assignment, request);
  const files = assignmentFiles(assignment, [...ownPaths(request), submissions ?? out]);
  const context = JSON.stringify([buildName(), assignment.name, files.fingerprint, seed]);
  const opened: { close(): void | Promise<void> }[] = [];
  const closedLater = <T extends (typeof opened)[number]>(resource: T): T => {
    opened.push(resource);
    return resource;
  };
  async function work(): Promise<ClassResult> {
    const workers = closedLater(await startWorkers(assignment, request, files));
    const intake = closedLater(await takeIn(assignment, request));
    const folder = closedLater(await OutputFolder.open(out, () => tell(`Waiting for another run into ${out} to end.`)));
    return gradeAndPublish({ assignment, request, context, workers, intake, folder });
  }
  async function tidy(): Promise<void> {
    for (const resource of opened) await resource.close();
  }
  return tidyingUp(work, tidy, STOPPED);
}
