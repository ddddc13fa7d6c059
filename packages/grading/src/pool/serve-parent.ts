import { HostError, UsageError } from "@asmgrade/base";
import { loadAssignment } from "@asmgrade/course/assignment";
import { type Grader, type GraderOptions, messageOf } from "@asmgrade/harness";
import { type Watchdog, watchModules } from "@asmgrade/harness/modules";
import type { Isolation } from "@asmgrade/sandbox";
import { recordingReads } from "../cache/module-reads.ts";
import type { Failure, GraderFacts } from "../class-runner.ts";
import { GENERATORS } from "../generators.ts";
import { prepareGrader } from "../graders.ts";
import { unpack } from "../packed-submission.ts";
import { MARKED, type Preparation, type Reply, type Request, STALL_CHANNEL } from "./protocol.ts";

type WatchdogMaker = (options: { seconds: number; remedy: string; reportTo: number }) => Watchdog;

function failureOf(error: unknown): Failure {
  const failure = messageOf(error);
  if (error instanceof UsageError) return { failure, blame: "assignment" };
  return { failure, blame: error instanceof HostError ? "host" : undefined };
}

async function prepare(
  { setup: { folder, ...options }, isolation }: Preparation,
  beforeDiagnosis: GraderOptions["beforeDiagnosis"],
): Promise<Grader> {
  if (isolation !== undefined) (await import("@asmgrade/sandbox")).keepToIsolation(isolation as Isolation);
  return recordingReads(loadAssignment(folder), (assignment) =>
    prepareGrader(assignment, { ...options, beforeDiagnosis, publicOnly: false, generators: GENERATORS }),
  );
}

async function factsOf({ maxScore, isolation }: Grader): Promise<GraderFacts> {
  if (isolation === undefined) return { maxScore, host: "" };
  const { toolchainFingerprint } = await import("@asmgrade/sandbox");
  return { maxScore, isolation, host: `${isolation} ${toolchainFingerprint(isolation as Isolation)}` };
}

/** Resolves once the message is out. That fails only when the pool has gone, which ends this process too. */
function send(message: Reply | typeof MARKED): Promise<unknown> {
  return new Promise((resolve) => process.send?.(message, resolve));
}

/** Makes this process answer the pool that started it. */
export function serveParent(makeWatchdog: WatchdogMaker): void {
  let grader: Grader | undefined;
  let diagnosisFailure: string | undefined;

  async function beforeDiagnosis(): Promise<void> {
    if (diagnosisFailure !== undefined) throw new Error(diagnosisFailure);
    await send(MARKED);
  }

  async function answer(request: Request): Promise<unknown> {
    if (request.kind === "grade") {
      if (!grader) throw new Error("the grader was not prepared");
      diagnosisFailure = request.diagnosisFailure;
      return grader.grade(unpack(request.packed));
    }
    watchModules(makeWatchdog({ seconds: request.moduleSeconds, remedy: "raise --timeout", reportTo: STALL_CHANNEL }));
    grader = await prepare(request, beforeDiagnosis);
    return factsOf(grader);
  }

  process.on("message", async (request: Request) => {
    const reply = await answer(request)
      .then((value): Reply => ({ value: JSON.stringify(value) }))
      .catch(failureOf);
    await send(reply);
  });
}
