// The terminal's words without colour, for platforms that show plain text.
import type { Diagnosis, StudentResult, TestResult } from "@asmgrade/harness/result";
import { GRADER_FAILED } from "../common/feedback.ts";
import { describeAdjustment, marksOf } from "../common/points.ts";
import { clipped, oneLine } from "../common/text.ts";
import { adviceBlocks, diagnosisBlocks, noticeLines } from "../terminal/advice.ts";
import { detailLines } from "../terminal/detail.ts";
import { paint, paragraphs } from "../terminal/layout.ts";

const NAME_LIMIT = 200;
const TEXT_LIMIT = 32_000;

export const PLAIN = { colour: false };

export function plainName(name: string): string {
  return clipped(oneLine(name), NAME_LIMIT);
}

/** All that concerns the submission rather than one test. */
export function plainAdvice(result: StudentResult, describe = describeAdjustment): string {
  const ink = paint(PLAIN);
  const adjustments = (result.adjustments ?? []).map((adjustment) => oneLine(describe(adjustment)));
  const blocks = marksOf(result)
    ? [...adviceBlocks(result, ink), adjustments]
    : [[GRADER_FAILED], noticeLines(result.notices, ink)];
  return clipped(paragraphs(blocks).trimEnd(), TEXT_LIMIT);
}

export function plainDiagnoses(diagnoses: Diagnosis[], result: StudentResult): string {
  return paragraphs(diagnosisBlocks({ ...result, diagnoses }, paint(PLAIN))).trimEnd();
}

export function plainDetail({ status, detail }: TestResult): string {
  if (status === "passed") return "";
  if (!detail) return `This test ${status === "failed" ? "failed" : "was not run"}. Its detail is not shown.`;
  return `${status === "skipped" ? "Not run: " : ""}${detailLines(detail, paint(PLAIN)).join("\n")}`;
}

/** Halves the room for each test's text until the whole fits. Undefined if it does not fit with no text at all. */
export function withinBytes(limit: number, render: (textLimit: number) => string): string | undefined {
  for (let textLimit = TEXT_LIMIT; textLimit >= 1; textLimit >>= 1) {
    const text = render(textLimit);
    if (Buffer.byteLength(text) <= limit) return text;
  }
  return undefined;
}

export function json(value: object): string {
  return `${JSON.stringify(value)}\n`;
}

/** `overall` with its `tests`, whose texts under `key` are cut short to fit. If even that fails, they are left out. */
export function jsonWithin<Key extends string>(
  limit: number,
  overall: object,
  tests: Record<Key, string>[],
  key: Key,
): string {
  const withTests = (textLimit: number) =>
    json({ ...overall, tests: tests.map((test) => ({ ...test, [key]: clipped(test[key], textLimit) })) });
  return withinBytes(limit, withTests) ?? json(overall);
}
