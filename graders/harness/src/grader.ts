import type { Submission, SubmissionContents } from "@asmgrade/course/submissions";
import type { Diagnosis, Notice, SourceView, SubmissionResult } from "./result/index.ts";
import type { Marks, Scope } from "./scoring.ts";

export interface GraderOptions extends Scope {
  seed: number;
  /** Whether to search for repairs, which change no mark. Default: true. */
  repair?: boolean;
  /**
   * Is awaited once a program's marks are settled, before runs on which no mark rests. Those may hang or end the
   * process, in an instructor's module. If it rejects they are left out, and the grading is `undiagnosed`.
   */
  beforeDiagnosis?(): Promise<void>;
  /** Native programs may run with no isolation: for one's own code, or under `--no-sandbox`. */
  allowUnsandboxed?: boolean;
  /** Folders that a native program must not see, beside the assignment's own. */
  hiddenPaths?: readonly string[];
  /** How replay commands call us. Default: `asmgrade`. */
  command?: string;
  /** How replay commands name the assignment, when its own name would not find it. */
  assignmentPath?: string;
  /** What replay commands put before a submitted file's path, with its final `/`. */
  submissionFolder?: string;
}

export interface Grading extends Marks, Pick<SubmissionResult, "hints" | "adjustments" | "typos"> {
  status: "graded" | "missing";
  diagnoses: Diagnosis[];
  notices: Notice[];
  sources: SourceView[];
}

/** An assignment made ready to grade any number of submissions, also several at once. */
export interface Grader {
  maxScore: number;
  /** How native programs are confined, if it runs any. */
  isolation?: string;
  /** Throws only when the failure is ours. */
  grade(contents: SubmissionContents): Promise<Grading>;
  /** Each known mistake, as an answer that makes it. */
  wrongSolutions?(): Promise<WrongSolution[]>;
  /** Answers that do no work, such as a program that stops at once. */
  idleAnswers?(): Promise<Variant[]>;
  /** Small automatic changes to the solution, which strong tests should catch. */
  mutants?(): Promise<Variant[]>;
}

interface Variant {
  /** What is different about it. */
  name: string;
  /** The diagnoses that it should get. */
  mistakes?: string[];
  grade(): Promise<Grading>;
}

export interface WrongSolution extends Variant {
  /** A part of the language that would show the mistake, and that the assignment does not test. */
  featureLeftOut?(): Promise<string | undefined>;
}

type Author = Pick<Submission, "id" | "name" | "identity">;

export const messageOf = (cause: unknown) => (cause instanceof Error ? cause.message : String(cause));

export function gradedResult({ id, name, identity }: Author, grading: Grading): SubmissionResult {
  const { status, score, maxScore, ...rest } = grading;
  return { id, name, identity, status, score, maxScore, ...rest };
}

/** Our own failure is never a score: it becomes `error`, for this submission alone. */
export function errorResult({ id, name, identity }: Author, maxScore: number, cause: unknown): SubmissionResult {
  const message = `The grader failed: ${messageOf(cause)}`;
  // The cause may quote a hidden test or the instructor's code.
  const notices = [{ message, needsReview: true, hidden: true }];
  return { id, name, identity, status: "error", score: null, maxScore, tests: [], diagnoses: [], notices };
}

/** For the instructor, when naming a submission's mistakes failed. Its marks stand. */
export function undiagnosed(cause: unknown): Notice {
  const message = `The marks stand, but no mistake could be named: ${messageOf(cause)}`;
  return { code: "undiagnosed", message, hidden: true };
}

export async function gradeSubmission(grader: Grader, submission: Submission): Promise<SubmissionResult> {
  try {
    return gradedResult(submission, await grader.grade(await submission.open()));
  } catch (cause) {
    return errorResult(submission, grader.maxScore, cause);
  }
}

/** A submission made of texts, by path. */
export function contentsOf(texts: Readonly<Record<string, string>>): SubmissionContents {
  const files = Object.entries(texts).map(([path, text]) => {
    const bytes = new TextEncoder().encode(text);
    return { path, size: bytes.length, read: async () => bytes };
  });
  return { files, refused: [] };
}
