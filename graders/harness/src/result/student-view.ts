import type { Diagnostic } from "@asmgrade/base";
import type { TestDetail } from "./detail.ts";
import { detailAt, withinHints } from "./hints.ts";
import type { HintLevel, Identity, SubmissionResult } from "./model.ts";

type Plain = string | number | boolean | null | undefined | readonly Plain[];

/** The fields of `T` to keep. A field that holds records must name theirs too; a list takes its items' allow-list. */
type AllowList<T> = [T] extends [Plain]
  ? true
  : T extends readonly (infer Item)[]
    ? AllowList<Item>
    : { readonly [Key in keyof T]?: AllowList<NonNullable<T[Key]>> };

type Fields = true | { readonly [key: string]: Fields | undefined };

/** A copy with only the allowed fields, in their own order. */
function kept(value: unknown, fields: Fields): unknown {
  if (fields === true || typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => kept(item, fields));
  const copy: Record<string, unknown> = {};
  for (const key in value) {
    const field = (value as Record<string, unknown>)[key];
    const inner = Object.hasOwn(fields, key) && fields[key];
    if (inner && field !== undefined) copy[key] = kept(field, inner);
  }
  return copy;
}

declare const safeForStudent: unique symbol;

/** A result with only what its student may see. Renderers for students accept nothing else. */
export type StudentResult = SubmissionResult & { readonly [safeForStudent]: true };

const IDENTITY: AllowList<Identity> = { platformId: true, studentId: true, login: true, email: true };

const DETAIL: AllowList<TestDetail> = {
  reason: true,
  help: true,
  sourceError: true,
  file: true,
  lines: true,
  inputs: { name: true, value: true },
  comparisons: { what: true, expected: true, actual: true, matches: true },
  words: {
    line: true,
    source: true,
    address: true,
    expected: true,
    actual: true,
    fields: { name: true, expected: true, actual: true },
    note: true,
  },
  texts: { title: true, text: true },
  diff: { kind: true, text: true },
  replay: true,
  trace: {
    totalSteps: true,
    skippedSteps: true,
    cells: { name: true, kind: true, value: true },
    steps: { line: true, address: true, instruction: true, writes: true, output: true },
    culprit: true,
    ending: true,
  },
  behaviour: true,
};

const DIAGNOSTIC: AllowList<Diagnostic> = {
  severity: true,
  code: true,
  message: true,
  help: true,
  line: true,
  column: true,
  length: true,
};

const RESULT: AllowList<SubmissionResult> = {
  id: true,
  name: true,
  identity: IDENTITY,
  members: { name: true, identity: IDENTITY },
  submittedAt: true,
  absent: true,
  status: true,
  score: true,
  maxScore: true,
  report: true,
  tests: { name: true, group: true, status: true, score: true, maxScore: true, hidden: true, detail: DETAIL },
  diagnoses: {
    id: true,
    message: true,
    summary: true,
    hint: true,
    explains: true,
    example: { input: true, asWritten: true, outcome: true, replay: true },
    file: true,
    lines: true,
    symptom: true,
    repairs: {
      kind: true,
      summary: true,
      message: true,
      partial: true,
      lines: true,
      edits: { line: true, before: true, after: true },
    },
    hidden: true,
  },
  hints: true,
  notices: { code: true, message: true, file: true, needsReview: true, holdsMark: true, hidden: true },
  adjustments: { kind: true, from: true, to: true, comment: true },
  sources: {
    file: true,
    lines: { tokens: true, address: true, words: true, unreached: true },
    omittedLines: true,
    diagnostics: DIAGNOSTIC,
  },
};

/**
 * The one place that chooses what a student sees: nothing hidden, and no more than the result's `hints`.
 * A field that is not named above is private, at any depth.
 */
export function studentView(result: SubmissionResult): StudentResult {
  const shown: SubmissionResult = {
    ...result,
    tests: result.tests.map((test) => (test.hidden ? { ...test, detail: undefined } : test)),
    diagnoses: result.diagnoses.filter((diagnosis) => !diagnosis.hidden),
    notices: result.notices.filter((notice) => !notice.hidden),
  };
  return kept(withinHints(shown), RESULT) as StudentResult;
}

/** What `studentView` would leave of one public test's failure. */
export function studentDetail(detail: TestDetail, hints: HintLevel | undefined): TestDetail | undefined {
  return kept(detailAt(hints, detail), DETAIL) as TestDetail | undefined;
}
