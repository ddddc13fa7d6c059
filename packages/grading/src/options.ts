import { availableParallelism } from "node:os";
import { join } from "node:path";
import { listed, quoted, UsageError } from "@asmgrade/base";
import type { ClassResult, MarkChange } from "@asmgrade/harness/result";

export const FORMATS = ["junit", "gradescope", "prairielearn", "classroom50"] as const;
export type Format = (typeof FORMATS)[number];

export const DEFAULT_WAIT_SECONDS = 60;

/** What grading on this host takes, for a class or as a queue's worker. */
export interface HostOptions {
  /** How many submissions to grade at once. Default: one for each core. */
  jobs?: number;
  /** Run students' native programs even where they cannot be isolated. */
  allowUnsandboxed?: boolean;
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Gets each sentence that the command writes to stderr as it works. It may quote a student's text. */
  onMessage?(message: string): void;
  /** The file descriptor that gets whatever the assignment's modules print. Without one, that is dropped. */
  moduleOutput?: number;
}

/** Those with no comment are the flags of `asmgrade grade`. */
export interface GradeClassOptions extends HostOptions {
  out?: string;
  seed?: number;
  layout?: string;
  roster?: string | string[];
  overrides?: string | string[];
  gradebook?: string;
  gradebookColumn?: string;
  format?: Format | Format[];
  cache?: boolean;
  repair?: boolean;
  timeout?: number;
  queue?: string;
  wait?: number;
  /** Resolve with only a few megabytes of the tests' detail, so that a class of any size fits in memory. */
  abridge?: boolean;
  /** Is called as grading starts, and after each submission. */
  onProgress?(done: number, total: number): void;
  /** Is called once the reports are in place. */
  onPublished?(results: ClassResult, publication: Publication): void;
}

/** What a run did to its output folder. */
export interface Publication {
  out: string;
  /** Undefined unless the folder held earlier results of this assignment. */
  changes?: MarkChange[];
  /** The files that were in the way and not ours, and the folder that they were moved to. */
  kept: { paths: string[]; folder: string };
}

/** The options, checked, with their defaults filled in. */
export type Settings = ReturnType<typeof settingsOf>;

/** A program that calls the library may have no types to check it. */
function check({ seed, jobs, timeout, wait, format = [], out }: GradeClassOptions): void {
  for (const [name, value] of Object.entries({ seed, jobs, timeout, wait })) {
    const least = name === "seed" ? 0 : 1;
    if (value === undefined || (Number.isSafeInteger(value) && value >= least)) continue;
    throw new UsageError(`${quoted(name)} is ${JSON.stringify(value)}; it must be a whole number, ${least} or more`);
  }
  const unknown = [format].flat().find((name) => !FORMATS.includes(name));
  if (unknown !== undefined) throw new UsageError(`\`format\` has ${quoted(unknown)}; use ${listed(FORMATS, "or")}`);
  if (out === "") throw new UsageError("--out is empty; name a folder");
}

/** `submissions` is undefined for the assignment's samples. */
export function settingsOf(assignmentName: string, submissions: string | undefined, options: GradeClassOptions) {
  if (submissions !== undefined && typeof submissions !== "string") {
    throw new UsageError("`submissions` must be a path, or undefined for the samples; the options come after it");
  }
  check(options);
  const out = options.out ?? join("reports", "out", assignmentName);
  const [roster, overrides] = [[options.roster ?? []].flat(), [options.overrides ?? []].flat()];
  return {
    ...options,
    submissions,
    out,
    roster,
    overrides,
    format: [options.format ?? []].flat(),
    repair: options.repair !== false,
    jobs: options.jobs ?? availableParallelism(),
    wait: options.wait ?? DEFAULT_WAIT_SECONDS,
    onMessage: options.onMessage ?? (() => {}),
    /** The paths that belong to this run, and not to the assignment or to a student, wherever they lie. */
    ownPaths: [out, ...roster, ...overrides, options.gradebook ?? []].flat(),
  };
}
