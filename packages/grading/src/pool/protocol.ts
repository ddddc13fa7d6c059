// What a pool and its grading processes say to each other. A process answers each request before it is sent the next.
import type { GraderOptions } from "@asmgrade/harness";
import type { Entry } from "@asmgrade/harness/modules";
import type { Failure } from "../class-runner.ts";
import type { PackedSubmission } from "../packed-submission.ts";

export interface Setup extends Pick<GraderOptions, "seed" | "repair" | "allowUnsandboxed" | "hiddenPaths"> {
  /** The assignment's. */
  folder: string;
}

/** It is answered with the grader's facts. */
export interface Preparation {
  kind: "prepare";
  setup: Setup;
  /** The level that the run has chosen, once it has. */
  isolation: string | undefined;
  /** How long one call of an instructor's module may take. */
  moduleSeconds: number;
}

/** It is answered with the submission's grading. */
interface Work {
  kind: "grade";
  packed: PackedSubmission;
  /** What cut its diagnosis short in another process. With it, the submission is only marked. */
  diagnosisFailure?: string;
}

export type Request = Preparation | Work;

/** A process sends this ahead of its reply, when all that is left to do is diagnosis. */
export const MARKED = "marked";

/** `value` is JSON. */
export type Reply = { value: string } | Failure;

/** The descriptor on which a process's watchdog reports, as a thread that is in a loop sends no message. */
export const STALL_CHANNEL = 4;

/** The call of a module that is taking long, or nothing once it has returned. */
export type Stall = Partial<Entry> & { isGivenUp?: boolean };
