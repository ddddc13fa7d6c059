import { Worker } from "node:worker_threads";
import { HostError, UsageError } from "@asmgrade/base";
import type { Grader } from "@asmgrade/harness";
import { watchModules } from "@asmgrade/harness/watchdog";
import type { GraderFacts } from "../class-runner.ts";
import { unpack } from "../packed-submission.ts";
import { type Reply, type Request, STALL_CHANNEL } from "./protocol.ts";

/** An endless loop never hears that the parent has gone, so another thread looks. It allows time for a clean exit. */
const WATCHDOG = `
  const parent = require("node:worker_threads").workerData;
  setInterval(() => process.ppid !== parent && setTimeout(() => process.kill(process.pid, "SIGKILL"), 200), 200);`;

function failureOf(error: unknown): Reply {
  const failure = error instanceof Error ? error.message : String(error);
  if (error instanceof UsageError) return { failure, blame: "assignment" };
  return { failure, blame: error instanceof HostError ? "host" : undefined };
}

/** Makes this process grade for the pool that started it, until that pool closes or dies. */
export function serveParent<Setup>(
  prepare: (setup: Setup, isolation: string | undefined) => Promise<Grader>,
  describeHost: (grader: Grader) => Promise<string>,
): void {
  let grader: Grader | undefined;

  async function answer(request: Request): Promise<unknown> {
    if (request.kind === "grade") {
      if (!grader) throw new Error("the grader was not prepared");
      return grader.grade(unpack(request.parcel));
    }
    watchModules({ seconds: request.moduleSeconds, remedy: "raise --timeout", reportTo: STALL_CHANNEL });
    grader = await prepare(request.setup as Setup, request.isolation);
    return {
      maxScore: grader.maxScore,
      isolation: grader.isolation,
      host: await describeHost(grader),
    } satisfies GraderFacts;
  }

  new Worker(WATCHDOG, { eval: true, workerData: process.ppid, execArgv: [] }).unref();
  process.on("disconnect", () => process.exit());
  process.on("uncaughtException", (error) => {
    process.stderr.write(`asmgrade: a grading process crashed: ${String(error)}\n`);
    process.exit(1);
  });
  process.on("message", async (request: Request) => {
    const reply = await answer(request)
      .then((value): Reply => ({ value: JSON.stringify(value) }))
      .catch(failureOf);
    process.send?.(reply, (error: Error | null) => error && process.exit());
  });
}
