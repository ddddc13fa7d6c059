import type { Diagnostic } from "@asmgrade/base";
import { type AllowList, keepAllowed } from "./allow-list.ts";
import type { TestDetail } from "./detail.ts";
import type { Identity, SubmissionResult } from "./model.ts";

declare const safeForStudent: unique symbol;

/** A result with only what its student may see. Renderers for students accept nothing else. */
export type StudentResult = SubmissionResult & { readonly [safeForStudent]: true };

const IDENTITY: AllowList<Identity> = { platformId: true, studentId: true, login: true, email: true };

const DETAIL: AllowList<TestDetail> = {
  reason: true,
  help: true,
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
    hint: true,
    explains: true,
    example: { input: true, asWritten: true, outcome: true, replay: true },
    file: true,
    lines: true,
    hidden: true,
  },
  notices: { message: true, file: true, needsReview: true, holdsMark: true, hidden: true },
  adjustments: { kind: true, from: true, to: true, comment: true },
  sources: {
    file: true,
    lines: { tokens: true, address: true, words: true, unreached: true },
    omittedLines: true,
    diagnostics: DIAGNOSTIC,
  },
};

/** The one place that chooses what a student sees. A field that is not named above is private, at any depth. */
export function studentView(result: SubmissionResult): StudentResult {
  const shown: SubmissionResult = {
    ...result,
    tests: result.tests.map((test) => (test.hidden ? { ...test, detail: undefined } : test)),
    diagnoses: result.diagnoses.filter((diagnosis) => !diagnosis.hidden),
    notices: result.notices.filter((notice) => !notice.hidden),
  };
  return keepAllowed(shown, RESULT) as StudentResult;
}
