// A class from the download to the output folder: intake, grading, course policy, reports.
import { join, resolve } from "node:path";
import { counted, UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import { type ClassResult, RESULTS_VERSION } from "@asmgrade/harness/result";
import { knownSeedWarnings, openAssignment, seedOf } from "./assignments.ts";
import { type AssignmentFiles, assignmentFiles } from "./cache/assignment-files.ts";
import { DiskCache } from "./cache/disk-cache.ts";
import { gradeAll, type Workers } from "./class-runner.ts";
import { realPath } from "./files.ts";
import { buildName } from "./installation.ts";
import { type Intake, takeIn } from "./intake.ts";
import { type GradeClassOptions, type Settings, settingsOf } from "./options.ts";
import { openReports } from "./output/class-reports.ts";
import { OutputFolder } from "./output/folder.ts";
import { earlierMarks, stageChanges } from "./output/regrade.ts";
import { coursePolicy } from "./policy/course-policy.ts";
import { ProcessPool } from "./pool/pool.ts";
import { Resources } from "./resources.ts";

interface Run {
  assignment: Assignment;
  settings: Settings;
  seed: number;
  files: AssignmentFiles;
  resources: Resources;
}

/** Reports written among the files that they are about would be taken for more of those. */
function checkOutput({ folder }: Assignment, { out, submissions }: Settings): void {
  const refuse = (why: string) =>
    new UsageError(`cannot write the reports to ${out}: ${why}; choose another folder with --out`);
  if (realPath(out) === realPath(folder)) throw refuse("it is the assignment's own folder");
  if (submissions !== undefined && [out, join(out, "students")].map(realPath).includes(realPath(submissions))) {
    throw refuse("they would be mixed with the submissions");
  }
}

async function startWorkers({ assignment, settings, seed, files }: Run): Promise<Workers> {
  const { queue, out, submissions, repair, allowUnsandboxed } = settings;
  if (queue !== undefined) {
    return (await import("./queue/caller.ts")).queueWorkers(assignment, files, { ...settings, queue, seed });
  }
  const hiddenPaths = [out, submissions ?? out].map((path) => resolve(path));
  const pool = new ProcessPool({ folder: assignment.folder, seed, repair, allowUnsandboxed, hiddenPaths }, settings);
  // The grader gets ready while the class is listed. Any fault is met again where the facts are used.
  pool.facts().catch(() => {});
  return pool;
}

function hostNotices(onOtherHosts: number): string[] {
  if (onOtherHosts === 0) return [];
  const work = counted(onOtherHosts, "submission");
  return [
    `The workers differ in toolchain or sandbox: ${work} did not meet the same as the rest. Make them alike, and grade again.`,
  ];
}

async function gradeInto(folder: OutputFolder, intake: Intake, workers: Workers, run: Run): Promise<ClassResult> {
  const { assignment, settings, seed, files, resources } = run;
  const { onMessage, onProgress, signal } = settings;
  const { submissions, absent, layout } = intake;
  const earlier = await earlierMarks(folder, { assignment: assignment.name, seed }, onMessage);
  // After an earlier run, most will come from the cache.
  if (!earlier) workers.expect?.(submissions.length);
  const ids = submissions.map(({ id }) => id);
  const reports = await resources.hold(openReports(folder, assignment, ids, settings));
  const facts = await resources.wait(workers.facts());
  const policy = await coursePolicy(assignment, settings, intake, facts.maxScore);
  const cache = new DiskCache(folder, {
    context: `${JSON.stringify([buildName(), assignment.name, files.fingerprint, seed, settings.repair])} ${facts.host}`,
    assignmentFolder: assignment.folder,
    trustEarlier: settings.cache !== false,
  });

  const handedIn = submissions.length - absent.size;
  const absentees = absent.size > 0 ? ` The roster has ${counted(absent.size, "student")} with none.` : "";
  onMessage(`Grading ${counted(handedIn, "submission")} (${layout} layout) with seed ${seed}.${absentees}`);
  let [done, cached] = [0, 0];
  onProgress?.(done, handedIn);
  const grading = gradeAll(submissions, { workers, facts, cache }, ({ result, isCached }, submission) => {
    signal?.throwIfAborted();
    reports.addStudent(policy.finalise(result, submission));
    if (absent.has(submission.id)) return;
    if (isCached) cached++;
    onProgress?.(++done, handedIn);
  });
  const { onOtherHosts } = await resources.wait(grading);
  onMessage(`${handedIn - cached} run, ${cached} from the cache.`);
  await workers.close();

  const seedNotices = settings.submissions === undefined ? [] : knownSeedWarnings(assignment, seed);
  const notices = [...seedNotices, ...intake.notices, ...policy.notices, ...hostNotices(onOtherHosts)];
  const { name, definition } = assignment;
  const heading = { version: RESULTS_VERSION, assignment: name, title: definition.title, seed } as const;
  const isolation = facts.isolation ? { isolation: facts.isolation } : {};
  const results = await reports.addClass({ ...heading, ...isolation }, notices);
  const changes = earlier && stageChanges(folder, earlier, results);
  signal?.throwIfAborted();
  const kept = folder.publish();
  cache.prune();
  if (cache.writeFault) {
    onMessage(
      `Some results could not be kept in ${cache.path} (${cache.writeFault}). The marks stand, and the next run grades those again.`,
    );
  }
  settings.onPublished?.(results, { out: folder.path, changes, kept });
  return results;
}

/**
 * Does all that `asmgrade grade` does, and prints nothing. It resolves to what `results.json` holds. With no
 * `submissions`, it grades the assignment's samples. However it ends, the output folder holds whole results.
 */
export async function gradeClass(
  assignment: string,
  submissions?: string,
  options: GradeClassOptions = {},
): Promise<ClassResult> {
  const opened = openAssignment(assignment);
  const settings = settingsOf(opened.name, submissions, options);
  const { out, ownPaths, signal, onMessage } = settings;
  checkOutput(opened, settings);
  const files = assignmentFiles(opened, [...ownPaths, submissions ?? out]);
  const resources = new Resources(signal);
  const run = { assignment: opened, settings, seed: seedOf(opened, options.seed), files, resources };
  try {
    const workers = await resources.hold(startWorkers(run));
    const intake = await resources.hold(takeIn(opened, settings));
    const onWait = () => onMessage(`Waiting for another run into ${out} to end.`);
    return await gradeInto(await resources.hold(OutputFolder.open(out, onWait, signal)), intake, workers, run);
  } finally {
    await resources.close();
  }
}
