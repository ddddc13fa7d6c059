import { randomUUID } from "node:crypto";
import { HostError, listed, UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import type { JobUnderWay } from "@asmgrade/queue";
import type { AssignmentFiles } from "../cache/assignment-files.ts";
import { missedIn } from "../cache/module-reads.ts";
import type { Attempt, Failure, Workers } from "../class-runner.ts";
import { sha256 } from "../hashes.ts";
import type { Settings } from "../options.ts";
import { asHostError, type FactsReply, type Job, linkTo } from "./link.ts";
import { packAssignment } from "./packed-assignment.ts";

/** Enough to keep a large fleet busy, while a class of any size stays out of Redis's memory. */
const JOBS_IN_QUEUE = 256;
const SILENCE_MILLISECONDS = 3000;
const WORKERS_NAMED = 3;

/** Undefined when our submissions are being graded, or when no worker is there, which the queue says itself. */
function reasonToWait(jobs: readonly JobUnderWay[]): string | undefined {
  const ours = jobs.filter(({ isOurs }) => isOurs);
  // The only urgent job is the one that asks for the grader's facts.
  const preparation = ours.find(({ isUrgent }) => isUrgent);
  if (preparation) return `Still preparing the assignment, with ${preparation.worker}.`;
  if (ours.length > 0 || jobs.length === 0) return undefined;
  const doings = [...new Set(jobs.map(({ worker, activity }) => `${worker} is ${activity}`))];
  const more = doings.length > WORKERS_NAMED ? ["others are busy too"] : [];
  return `Waiting for another run's work to end: ${listed([...doings.slice(0, WORKERS_NAMED), ...more], "and")}.`;
}

/** A module that does without a file that did not travel may give other marks than it would here. */
function checkNothingMissed(folder: string, gradingJson: string): void {
  const missed = missedIn(folder, JSON.parse(gradingJson));
  if (missed === undefined) return;
  throw new UsageError(
    `a module of the assignment looks for ${missed}, which does not travel to the workers; ` +
      "move it into the assignment's folder, or grade without --queue",
  );
}

/** Grades on whichever `asmgrade worker` processes watch the Redis that `queue` names. */
export async function queueWorkers(
  { folder, name }: Assignment,
  files: AssignmentFiles,
  { queue: url, seed, repair, timeout, jobs, wait, onMessage }: Settings & { queue: string; seed: number },
): Promise<Workers> {
  const { queue, link } = linkTo(url, onMessage);
  const text = JSON.stringify(packAssignment(folder, files, { seed, repair, timeout }));
  const caller = await queue.Caller.connect(link, { name: sha256(text), text }, wait).catch(asHostError);
  const told = new Set<string>();
  let underWay = 0;
  // It fires when no job has ended for a while.
  const silence = setInterval(() => underWay > 0 && explainWait().catch(() => {}), SILENCE_MILLISECONDS);

  async function explainWait(): Promise<void> {
    const reason = reasonToWait(await caller.underWay());
    if (reason === undefined || told.has(reason)) return;
    told.add(reason);
    onMessage(reason);
  }
  async function run<Result>(id: string, data: Job, activity: string) {
    if (underWay++ === 0) silence.refresh();
    try {
      return await caller.run<Result>({ id, data, activity, isUrgent: !data.submission }).catch(asHostError);
    } finally {
      underWay--;
      silence.refresh();
    }
  }
  return {
    capacity: Math.max(JOBS_IN_QUEUE, jobs),
    async facts() {
      const outcome = await run<FactsReply>(randomUUID(), {}, `preparing ${name}`);
      if ("failure" in outcome) throw new HostError(`cannot grade ${name}: ${outcome.failure}`);
      if ("fault" in outcome.result) throw new UsageError(outcome.result.fault);
      return outcome.result;
    },
    async grade(submission, key) {
      const outcome = await run<Exclude<Attempt, Failure>>(`work-${key}`, { submission }, `grading ${name}`);
      if ("failure" in outcome) return outcome;
      checkNothingMissed(folder, outcome.result.grading);
      return outcome.result;
    },
    close() {
      clearInterval(silence);
      return caller.close();
    },
  };
}
