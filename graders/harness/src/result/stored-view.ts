import type { SubmissionResult, TestResult } from "./model.ts";

function withoutTrace(test: TestResult): TestResult {
  return test.detail?.trace ? { ...test, detail: { ...test.detail, trace: undefined } } : test;
}

/** A result as `results.json` holds it: without the listings and traces that only the student's page needs. */
export function storedView({ sources: _, ...result }: SubmissionResult): SubmissionResult {
  return { ...result, tests: result.tests.map(withoutTrace) };
}
