import type { Diagnostic } from "@asmgrade/base";
import type { TestDetail } from "./detail.ts";

export const RESULTS_VERSION = 1;

/** The content of `results.json`. */
export interface ClassResult {
  version: typeof RESULTS_VERSION;
  assignment: string;
  title: string;
  seed: number;
  /** How native programs were confined, for the graders that run them. */
  isolation?: string;
  /** About the run as a whole, for the instructor. */
  notices?: Notice[];
  submissions: SubmissionResult[];
}

export interface Identity {
  platformId?: string;
  /** The institution's own number for the student. */
  studentId?: string;
  login?: string;
  email?: string;
}

export interface SubmissionResult {
  id: string;
  name?: string;
  identity?: Identity;
  /** Everyone who handed it in, when the download names several. */
  members?: { name?: string; identity?: Identity }[];
  /** ISO 8601, when the download says. */
  submittedAt?: string;
  /** On the roster, with no submission found and no score from the instructor. The zero may be undeserved. */
  absent?: boolean;
  /** `graded` even at 0; `missing` when nothing gradable was handed in; `error` when we failed. */
  status: "graded" | "missing" | "error";
  /** Null when the status is `error`. Adjustments are included. */
  score: number | null;
  maxScore: number;
  /** The student's page, relative to `results.json`. */
  report?: string;
  tests: TestResult[];
  /** Most useful first: the first that has `lines` is the one to act on. They never change a score. */
  diagnoses: Diagnosis[];
  /** How much of them the student is shown. Default: `kind`. */
  hints?: HintLevel;
  /** Why nothing was graded, or what else the reader should know. */
  notices: Notice[];
  adjustments?: Adjustment[];
  /** For staff. Where they are allowed, the student learns of them from notices and an adjustment. */
  typos?: Typos;
  /** For the student's page; `results.json` leaves them out. */
  sources?: SourceView[];
}

export interface TestResult {
  name: string;
  group: string;
  /** `skipped`: not run, and `detail.reason` says why. */
  status: "passed" | "failed" | "skipped";
  score: number;
  maxScore: number;
  hidden: boolean;
  detail?: TestDetail;
}

/** Each shows all that those before it do. */
export type HintLevel = "nothing" | "input" | "line" | "kind" | "edit";

export interface Diagnosis {
  id: string;
  /** One sentence that names the mistake. */
  message: string;
  /** Where the message is about this program alone: a sentence that is true of everyone who has this `id`. */
  summary?: string;
  /** A way forward that does not give away the solution. */
  hint?: string;
  /** The failing tests that it explains, by name. */
  explains: string[];
  /** The smallest input found that shows it or, with `asWritten`, a listed test's own. Never a hidden test's. */
  example?: { input: string; asWritten?: boolean; outcome?: string; replay?: string };
  file?: string;
  /** For a fault that was located: three at most, the likeliest first. */
  lines?: number[];
  /** Its lines are only where the failure shows. Nothing says that they are at fault. */
  symptom?: boolean;
  /** Changes that a run has shown to mend it, each in another place: three at most, the likeliest first. */
  repairs?: Repair[];
  /** The message draws on a hidden test's content, so only the instructor sees it. */
  hidden?: boolean;
}

/** A small change to the student's source that makes failing tests pass, and breaks none. */
export interface Repair {
  /** Such as `condition` or `missing-line`. */
  kind: string;
  /** A sentence that is true of everyone with a repair of this kind. */
  summary: string;
  /** One sentence with the kind of change, its line and what then passes. It does not say what to write. */
  message: string;
  /** Some tests still fail after it. */
  partial?: boolean;
  /** The lines that the message names, the main one first. */
  lines: number[];
  /** In the order of their lines. A student has them only with `hints: edit`. */
  edits?: LineEdit[];
  /** They bring in a value that only hidden tests call for, so no student sees them. */
  hiddenEdits?: boolean;
}

/** With no `before`, a line to insert ahead of this one. With no `after`, a line to delete. Comments are left out. */
export interface LineEdit {
  line: number;
  before?: string;
  after?: string;
}

/** Slips of typing in a source, each of which has only one mend. */
export interface Typos {
  file: string;
  /** One for each typo. A name may be misspelt alike on several lines. */
  mends: { edits: LineEdit[] }[];
  /** What the tests give the mended program, before any cost. */
  score: number;
  /** Whether the mended program is the one that was graded. */
  allowed: boolean;
}

export interface Notice {
  /** For the notices that asmgrade itself acts on. */
  code?: "undiagnosed" | "no-repair";
  message: string;
  file?: string;
  /** A person should look before the mark is released. A zero so flagged stays out of the gradebook. */
  needsReview?: boolean;
  /**
   * With `needsReview`. If true, the mark stays out of the gradebook whatever it is, until an override gives a score.
   * If false, even a zero goes in.
   */
  holdsMark?: boolean;
  /** Only the instructor sees it. */
  hidden?: boolean;
}

/** A change to the score that the tests gave. */
export interface Adjustment {
  kind: "typos" | "late" | "override";
  from: number | null;
  to: number;
  /** Shown to the student. */
  comment?: string;
  /** Only the instructor sees it. */
  reason?: string;
}

/** Between two runs. A score is undefined when the submission was not in that run, and null when grading it failed. */
export interface MarkChange {
  id: string;
  before: number | null | undefined;
  after: number | null | undefined;
}

type TokenKind = "label" | "mnemonic" | "directive" | "register" | "number" | "string" | "comment" | "plain";

/** A student's file as a listing. Line N is `lines[N - 1]`. */
export interface SourceView {
  file: string;
  lines: SourceLineView[];
  /** Lines at the end that a very long file's view leaves out. */
  omittedLines?: number;
  diagnostics: Diagnostic[];
}

export interface SourceLineView {
  /** Joined, their texts are the line. */
  tokens: [kind: TokenKind, text: string][];
  address?: string;
  words?: string[];
  /** An instruction that no public test ran. */
  unreached?: boolean;
}

/** A person should look at this mark before it is released. */
export function needsReview({ notices }: Pick<SubmissionResult, "notices">): boolean {
  return notices.some((notice) => notice.needsReview);
}

/** The mark is in too much doubt to be one of record. */
export function isHeldBack({ score, notices }: Pick<SubmissionResult, "score" | "notices">): boolean {
  return notices.some((notice) => notice.needsReview && (notice.holdsMark ?? score === 0));
}

/** What typos cost, if anything. No test shows it, as the tests ran on the mended program. */
export function typoCharge({ adjustments }: Pick<SubmissionResult, "adjustments">): Adjustment | undefined {
  return adjustments?.find(({ kind }) => kind === "typos");
}

function withoutTrace(test: TestResult): TestResult {
  return test.detail?.trace ? { ...test, detail: { ...test.detail, trace: undefined } } : test;
}

/** A result as `results.json` holds it: without the listings and traces that only the student's page needs. */
export function storedView({ sources: _, ...result }: SubmissionResult): SubmissionResult {
  return { ...result, tests: result.tests.map(withoutTrace) };
}
