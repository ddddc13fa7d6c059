import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { HostError, UsageError } from "@asmgrade/base";
import type * as QueueBundle from "@asmgrade/queue";
import type { GraderFacts } from "../class-runner.ts";
import { buildName, PACKAGE_ROOT } from "../installation.ts";
import type { PackedSubmission } from "../packed-submission.ts";

/** Without a submission, it asks for the grader's facts. */
export interface Job {
  submission?: PackedSubmission;
}

export type FactsReply = GraderFacts | { fault: string };

/** An error's class does not cross from the queue's bundle to ours. */
export function asHostError({ message }: Error): never {
  throw new HostError(message);
}

/** Loads the queue's own bundle, and gives what it needs to reach `url`. */
export function linkTo(url: string, say: (message: string) => void) {
  const bundle = join(PACKAGE_ROOT, "packages", "queue", "dist", "queue.cjs");
  if (!existsSync(bundle)) throw new HostError(`${bundle} is missing; run \`pnpm build\`, or install asmgrade again`);
  const queue: typeof QueueBundle = createRequire(bundle)(bundle);
  const address = queue.parseAddress(url, process.env.ASMGRADE_QUEUE_PASSWORD);
  if (!address) {
    throw new UsageError(
      "--queue must be redis://HOST:PORT, with any password percent-encoded or in ASMGRADE_QUEUE_PASSWORD",
    );
  }
  return { queue, link: { address, build: buildName(), say } };
}
