import { randomUUID } from "node:crypto";
import type { Assignment } from "@asmgrade/course/assignment";
import { HostError, UsageError } from "@asmgrade/formats";
import type { Attempt, GraderFacts, Workers } from "@asmgrade/harness";
import type { AssignmentFiles } from "@asmgrade/harness/cache";
import { sha256 } from "@asmgrade/harness/output";
import type { GradeRequest } from "../flags.ts";
import { asHostError, type Job, linkTo } from "./link.ts";
import { shipmentOf } from "./shipment.ts";

/** Enough to keep a large fleet busy, while a class of any size stays out of Redis's memory. */
const JOBS_IN_QUEUE = 256;

/** A worker's answer to a job with no parcel. */
export type FactsReply = GraderFacts | { fault: string };

/** Grades on whichever `asmgrade worker` processes watch the Redis at `url`. */
export async function queueWorkers(
  url: string,
  { folder }: Assignment,
  { paths }: AssignmentFiles,
  { seed, timeout, jobs, wait }: GradeRequest,
): Promise<Workers> {
  const { queue, link } = linkTo(url);
  const text = JSON.stringify(shipmentOf(folder, paths, seed, timeout));
  const caller = await queue.Caller.connect(link, { name: sha256(text), text }, wait).catch(asHostError);
  return {
    capacity: Math.max(JOBS_IN_QUEUE, jobs),
    async facts() {
      const outcome = await caller.run<FactsReply>(randomUUID(), {} satisfies Job, { first: true }).catch(asHostError);
      if ("failure" in outcome) throw new HostError(`a worker cannot grade this assignment: ${outcome.failure}`);
      if ("fault" in outcome.result) throw new UsageError(outcome.result.fault);
      return outcome.result;
    },
    async grade(parcel, key) {
      const outcome = await caller.run<Attempt>(`work-${key}`, { parcel } satisfies Job).catch(asHostError);
      return "failure" in outcome ? outcome : outcome.result;
    },
    close: () => caller.close(),
  };
}
