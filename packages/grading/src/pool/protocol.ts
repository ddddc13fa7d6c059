import type { PackedSubmission } from "../packed-submission.ts";

export interface ProcessOptions {
  /** A script that calls `serveParent`, and its arguments. */
  command: [script: string, ...args: string[]];
  /** Plain data, from which that script prepares its grader. */
  setup: unknown;
  /** How long one submission may take. The default depends on the kind of grader. */
  timeoutSeconds?: number;
  /** Is told, once, that preparing the assignment is taking long. */
  onSlow?(message: string): void;
}

/** A process answers each request before it is sent the next. */
export type Request = Preparation | { kind: "grade"; parcel: PackedSubmission };

/** It is answered with the grader's facts. */
export interface Preparation {
  kind: "prepare";
  setup: unknown;
  /** The level that the run has chosen, once it has. */
  isolation: string | undefined;
  /** How long one call of an instructor's module may take. */
  moduleSeconds: number;
}

/** The descriptor on which a process's watchdog reports, as a thread that is in a loop sends no message. */
export const STALL_CHANNEL = 4;

/** `blame` stands in for an error's class, which does not cross processes. */
export interface Failure {
  failure: string;
  blame?: "assignment" | "host";
}

/** `value` is JSON. */
export type Reply = { value: string } | Failure;
