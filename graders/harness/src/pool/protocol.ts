import type { Parcel } from "../parcel/index.ts";

export interface ProcessOptions {
  /** A script that calls `serveParent`, and its arguments. */
  command: [script: string, ...args: string[]];
  /** Plain data, from which that script prepares its grader. */
  setup: unknown;
  /** How long one submission may take. The default depends on the kind of grader. */
  timeoutSeconds?: number;
}

/** A process answers each request before it is sent the next. */
export type Request = { kind: "prepare"; setup: unknown } | { kind: "facts" } | { kind: "grade"; parcel: Parcel };

/** `value` is JSON. `blame` stands in for an error's class, which does not cross processes. */
export type Reply = { value: string } | { failure: string; blame?: "assignment" | "host" };
