import { randomUUID } from "node:crypto";
import { HostError, UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import type { Attempt, GraderFacts, Workers } from "@asmgrade/grading";
import { type AssignmentFiles, missedIn } from "@asmgrade/grading/cache";
import { sha256 } from "@asmgrade/grading/output";
import type { GradeRequest } from "../flags.ts";
import { asHostError, type Job, linkTo } from "./link.ts";
import { shipmentOf } from "./shipment.ts";
import { preparing, WaitExplainer } from "./waiting.ts";

/** Enough to keep a large fleet busy, while a class of any size stays out of Redis's memory. */
const JOBS_IN_QUEUE = 256;

/** A worker's answer to a job with no parcel. */
export type FactsReply = GraderFacts | { fault: string };

/** A module that does without a file that did not travel may give other marks than it would here. */
function checkNothingMissed(folder: string, gradingJson: string): void {
  const missed = missedIn(folder, JSON.parse(gradingJson));
  if (missed === undefined) return;
  throw new UsageError(
    `a module of the assignment looks for ${missed}, which does not travel to the workers; ` +
      "move it into the assignment's folder, or grade without --queue",
  );
}

/** Grades on whichever `asmgrade worker` processes watch the Redis at `url`. */
export async function queueWorkers(
  url: string,
  { folder, name }: Assignment,
  files: AssignmentFiles,
  { seed, timeout, jobs, wait }: GradeRequest,
): Promise<Workers> {
  const { queue, link } = linkTo(url);
  const text = JSON.stringify(shipmentOf(folder, files, seed, timeout));
  const caller = await queue.Caller.connect(link, { name: sha256(text), text }, wait).catch(asHostError);
  const explainer = new WaitExplainer(caller, name);
  const run = <Result>(id: string, data: Job, activity: string) =>
    explainer.during(caller.run<Result>({ id, data, activity, isUrgent: !data.parcel })).catch(asHostError);
  return {
    capacity: Math.max(JOBS_IN_QUEUE, jobs),
    async facts() {
      const outcome = await run<FactsReply>(randomUUID(), {}, preparing(name));
      if ("failure" in outcome) throw new HostError(`cannot grade ${name}: ${outcome.failure}`);
      if ("fault" in outcome.result) throw new UsageError(outcome.result.fault);
      return outcome.result;
    },
    async grade(parcel, key) {
      const outcome = await run<Extract<Attempt, { grading: string }>>(`work-${key}`, { parcel }, `grading ${name}`);
      if ("failure" in outcome) return outcome;
      checkNothingMissed(folder, outcome.result.grading);
      return outcome.result;
    },
    close: () => caller.close(),
  };
}
