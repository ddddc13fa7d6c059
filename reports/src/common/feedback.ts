import { counted, groupBy } from "@asmgrade/base";
import type { SourceLineView, SourceView, StudentResult, SubmissionResult, TestResult } from "@asmgrade/harness/result";
import { countPassed } from "./points.ts";

export const GRADER_FAILED =
  "The grader failed, so this work has no score yet. That is not a zero. Please tell your instructor.";

export function displayName({ id, name }: SubmissionResult): string {
  return name || id;
}

export function lineText(line: SourceLineView): string {
  return line.tokens.map(([, text]) => text).join("");
}

/** The file that a diagnosis or a test speaks of. It need not be named when there is only one. */
export function sourceNamed(sources: readonly SourceView[], file: string | undefined): SourceView | undefined {
  if (file === undefined) return sources.length === 1 ? sources[0] : undefined;
  return sources.find((source) => source.file === file);
}

export function unreachedLines({ lines }: SourceView): number[] {
  return lines.flatMap((line, index) => (line.unreached ? [index + 1] : []));
}

export function publicFailures({ tests }: StudentResult): TestResult[] {
  return tests.filter((test) => test.status === "failed" && !test.hidden);
}

export function hiddenFailures({ tests }: StudentResult): string[] {
  return tests.filter((test) => test.status === "failed" && test.hidden).map((test) => test.name);
}

/** Public tests that did not run, folded by reason. */
export function skippedByReason({ tests }: StudentResult): { reason: string; names: string[] }[] {
  const skipped = tests.filter((test) => test.status === "skipped" && !test.hidden);
  const groups = groupBy(skipped, (test) => test.detail?.reason ?? "No reason was recorded.");
  return [...groups].map(([reason, members]) => ({ reason, names: members.map((test) => test.name) }));
}

/** "12 of 15 tests passed" */
export function tally(tests: readonly TestResult[]): string {
  return `${countPassed(tests)} of ${counted(tests.length, "test")} passed`;
}

/** What to say when tests fail and none of them may be shown. */
export function hiddenOnlyAdvice({ tests }: StudentResult): string | undefined {
  const unpassed = tests.filter((test) => test.status !== "passed");
  if (unpassed.length === 0 || unpassed.some((test) => !test.hidden)) return undefined;
  return `${counted(unpassed.length, "hidden test")} did not pass, though no public test failed. Read the statement again for cases that the public tests leave out, and try inputs of your own.`;
}
