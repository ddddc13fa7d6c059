import type { Submission } from "@asmgrade/course/submissions";
import { errorResult, type Grading } from "@asmgrade/harness";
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

/** A native program may have lacked a library, or its diagnosis some disk. Mending the host must be able to undo that. */
function mayBeHostsDoing(grading: Grading): boolean {
  const isUndiagnosed = grading.notices.some(({ code }) => code === "undiagnosed");
  return isUndiagnosed || (grading.status === "graded" && isHeldBack(grading));
}

/** Grades a class, holding only the submissions under way in memory. */
export class ClassRunner {
  /** How many submissions met another toolchain than the grader's facts name. */
  onOtherHosts = 0;
  private readonly underWay = new Map<string, Promise<unknown>>();
  private readonly gradedNow = new Set<string>();

  constructor(
    private readonly workers: Workers,
    private readonly facts: GraderFacts,
    private readonly cache: DiskCache,
  ) {}

  /** Hands over each result as it comes, in no set order. */
  async gradeAll(
    submissions: readonly Submission[],
    onResult: (graded: Graded, submission: Submission) => void,
  ): Promise<void> {
    const waiting = submissions.values();
    let hasFailed = false;
    const work = async () => {
      for (const submission of waiting) {
        const graded = await this.resultOf(submission);
        if (hasFailed) return;
        onResult(graded, submission);
        // A long stretch of cached results must still let Ctrl-C through.
        await new Promise((resolve) => setImmediate(resolve));
      }
    };
    try {
      await Promise.all(Array.from({ length: Math.min(this.workers.capacity, submissions.length) }, work));
    } catch (error) {
      hasFailed = true;
      throw error;
    }
  }

  private async resultOf(submission: Submission): Promise<Graded> {
    const { id, name, identity } = submission;
    const failed = (cause: unknown) => ({
      result: errorResult(submission, this.facts.maxScore, cause),
      isCached: false,
    });
    let packed: PackedSubmission;
    try {
      packed = await pack(await submission.open());
    } catch (cause) {
      return failed(cause);
    }
    const key = this.cache.keyOf(packed);
    const grading = await this.gradingOf(packed, key);
    if ("failure" in grading) return failed(grading.failure);
    const { status, score, maxScore, ...rest } = grading;
    return { result: { id, name, identity, status, score, maxScore, ...rest }, isCached: !this.gradedNow.has(key) };
  }

  private async gradingOf(packed: PackedSubmission, key: string): Promise<Grading | Failure> {
    // Identical work waits for its twin and then finds it in the cache, unless the twin failed.
    while (this.underWay.has(key)) await this.underWay.get(key);
    const known = this.cache.get(key);
    if (known) return known;
    const running = this.run(packed, key).finally(() => this.underWay.delete(key));
    this.underWay.set(key, running);
    return running;
  }

  private async run(packed: PackedSubmission, key: string): Promise<Grading | Failure> {
    const attempt = await this.workers.grade(packed, key);
    if ("failure" in attempt) return attempt;
    this.gradedNow.add(key);
    const { reads: _, ...grading }: RecordedGrading = JSON.parse(attempt.grading);
    if (attempt.host !== this.facts.host) this.onOtherHosts++;
    else if (attempt.host === "" || !mayBeHostsDoing(grading)) this.cache.set(key, attempt.grading);
    return grading;
  }
}
