import type { Submission } from "@asmgrade/course/submissions";
import { errorResult, type Grading, gradedResult } from "@asmgrade/harness";
import { isHeldBack, type SubmissionResult } from "@asmgrade/harness/result";
import type { DiskCache } from "./cache/disk-cache.ts";
import type { RecordedGrading } from "./cache/module-reads.ts";
import { type PackedSubmission, pack } from "./packed-submission.ts";

/** What is known of a grader once it is ready. */
export interface GraderFacts {
  maxScore: number;
  isolation?: string;
  /** The isolation and toolchain that native programs meet. Empty when the host cannot affect a mark. */
  host: string;
}

/** A failure that is not the student's. `blame` stands in for an error's class, which does not cross processes. */
export interface Failure {
  failure: string;
  blame?: "assignment" | "host";
}

/** `grading` is a `RecordedGrading` as JSON. A failure costs that one submission its result. */
export type Attempt = { grading: string; host: string } | Failure;

/** Where submissions are graded: in processes on this host, or through a queue. */
export interface Workers {
  /** How many submissions to have under way, so that no worker waits. */
  capacity: number;
  facts(): Promise<GraderFacts>;
  /** A hint that this many submissions are about to come. */
  expect?(submissions: number): void;
  /** Equal keys mean equal work. Throws only when the run cannot go on. */
  grade(packed: PackedSubmission, key: string): Promise<Attempt>;
  /** What is under way is dropped, and never settles. */
  close(): Promise<void>;
}

interface Graded {
  result: SubmissionResult;
  /** From an earlier run. The twin of a submission graded in this one counts as run. */
  isCached: boolean;
}

/** A diagnosis may have lacked time or disk, or a native program a library. Mending the host must be able to undo that. */
function mayBeHostsDoing(grading: Grading, host: string): boolean {
  const isUndiagnosed = grading.notices.some(({ code }) => code === "undiagnosed");
  return isUndiagnosed || (host !== "" && grading.status === "graded" && isHeldBack(grading));
}

/** Grades a class, holding only the submissions under way in memory. Results are handed over in no set order. */
export async function gradeAll(
  submissions: readonly Submission[],
  { workers, facts, cache }: { workers: Workers; facts: GraderFacts; cache: DiskCache },
  onResult: (graded: Graded, submission: Submission) => void,
): Promise<{ onOtherHosts: number }> {
  const underWay = new Map<string, Promise<unknown>>();
  const gradedNow = new Set<string>();
  /** How many submissions met another toolchain than the grader's facts name. */
  let onOtherHosts = 0;

  async function run(packed: PackedSubmission, key: string): Promise<Grading | Failure> {
    const attempt = await workers.grade(packed, key);
    if ("failure" in attempt) return attempt;
    gradedNow.add(key);
    const { reads: _, ...grading }: RecordedGrading = JSON.parse(attempt.grading);
    if (attempt.host !== facts.host) onOtherHosts++;
    else if (!mayBeHostsDoing(grading, attempt.host)) cache.set(key, attempt.grading);
    return grading;
  }

  async function gradingOf(packed: PackedSubmission, key: string): Promise<Grading | Failure> {
    // Identical work waits for its twin and then finds it in the cache, unless the twin failed.
    while (underWay.has(key)) await underWay.get(key);
    const known = cache.get(key);
    if (known) return known;
    const running = run(packed, key).finally(() => underWay.delete(key));
    underWay.set(key, running);
    return running;
  }

  async function resultOf(submission: Submission): Promise<Graded> {
    const failed = (cause: unknown) => ({ result: errorResult(submission, facts.maxScore, cause), isCached: false });
    let packed: PackedSubmission;
    try {
      packed = await pack(await submission.open());
    } catch (cause) {
      return failed(cause);
    }
    const key = cache.keyOf(packed);
    const grading = await gradingOf(packed, key);
    if ("failure" in grading) return failed(grading.failure);
    return { result: gradedResult(submission, grading), isCached: !gradedNow.has(key) };
  }

  const waiting = submissions.values();
  let hasEnded = false;

  async function work(): Promise<void> {
    for (const submission of waiting) {
      const graded = await resultOf(submission);
      if (hasEnded) return;
      onResult(graded, submission);
      // A long stretch of cached results must still let Ctrl-C through.
      await new Promise((resolve) => setImmediate(resolve));
    }
  }

  try {
    await Promise.all(Array.from({ length: Math.min(workers.capacity, submissions.length) }, work));
    return { onOtherHosts };
  } finally {
    hasEnded = true;
  }
}
