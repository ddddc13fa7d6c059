import type { Diagnosis, SubmissionResult, TestResult } from "@asmgrade/harness/result";
import { describeAdjustment, worth } from "../../common/points.ts";
/** The rows that the table shows at first. Laying out thousands is what would make the page slow. */
export const PAGE_ROWS = 100;

/** The characters of JSON that the page spends on tests' detail, for the whole class. */
const DETAIL_BUDGET = 4_000_000;

/** What a student's panel shows, as indexes into one pool of values, since a class repeats itself. */
export interface PackedFindings {
  pool: unknown[];
  students: PackedStudent[];
}

interface PackedStudent {
  /** Each a `Remark`. */
  remarks: number[];
  /** The `Outcome` of each test that did not pass: the index of a list of indexes. */
  outcomes: number;
  /** For as many of those as the budget allowed, a `TestDetail` with an index for each field. */
  details: number[];
}

/** A notice, an adjustment or a diagnosis. */
export interface Remark {
  label: string;
  text: string;
  /** A diagnosis's places and edits. */
  located?: Diagnosis;
}

export type Outcome = Pick<TestResult, "name" | "status" | "hidden"> & { points: string };

class Pool {
  readonly values: unknown[] = [];
  size = 0;
  private readonly indexes = new Map<string, number>();

  add(value: unknown): number {
    const json = JSON.stringify(value);
    const known = this.indexes.get(json);
    if (known !== undefined) return known;
    this.size += json.length;
    this.indexes.set(json, this.values.length);
    return this.values.push(value) - 1;
  }
}

function remarks({ notices, adjustments = [], diagnoses }: SubmissionResult): Remark[] {
  return [
    ...notices.map(({ message, needsReview }) => ({ label: needsReview ? "Check" : "Note", text: message })),
    ...adjustments.map((adjustment) => ({
      label: "Adjusted",
      text: describeAdjustment(adjustment) + (adjustment.reason ? ` Reason: ${adjustment.reason}` : ""),
    })),
    ...diagnoses.map(({ id, message, file, lines, symptom, repairs }) => ({
      label: "Diagnosis",
      text: message,
      located: (lines ?? repairs) && { id, message, file, lines, symptom, repairs, explains: [] },
    })),
  ];
}

/** Hidden failures come first: the student's own page shows the public ones. */
function unpassed({ tests }: SubmissionResult): TestResult[] {
  const rank = ({ status, hidden }: TestResult) => (status === "skipped" ? 2 : hidden ? 0 : 1);
  return tests.filter((test) => test.status !== "passed").sort((a, b) => rank(a) - rank(b));
}

function packOutcome({ name, status, hidden, score, maxScore }: TestResult, pool: Pool): number {
  return pool.add({ name, status, hidden, points: worth({ score, maxScore }) } satisfies Outcome);
}

function packDetail({ detail }: TestResult, pool: Pool): number {
  const { trace, behaviour, summary, ...shown } = detail ?? { reason: "No reason was recorded." };
  const fields = Object.entries(shown).filter(([, value]) => value !== undefined);
  return pool.add(Object.fromEntries(fields.map(([key, value]) => [key, pool.add(value)])));
}

export function packFindings(submissions: readonly SubmissionResult[]): PackedFindings {
  const pool = new Pool();
  const entries = submissions.map((result) => {
    const tests = unpassed(result);
    const outcomes = pool.add(tests.map((test) => packOutcome(test, pool)));
    const student: PackedStudent = {
      remarks: remarks(result).map((remark) => pool.add(remark)),
      outcomes,
      details: [],
    };
    return { tests, student };
  });
  // Everybody's first failure, then everybody's second, so that the budget runs out for all alike.
  let room = pool.size + DETAIL_BUDGET;
  for (let round = 0, waiting = entries; waiting.length > 0 && pool.size < room; round++) {
    waiting = waiting.filter(({ tests }) => round < tests.length);
    for (const { tests, student } of waiting) {
      const test = tests[round];
      if (!test || pool.size >= room) break;
      const index = packDetail(test, pool);
      student.details.push(index);
      room -= `${index},`.length;
    }
  }
  return { pool: pool.values, students: entries.map(({ student }) => student) };
}
