import type { SubmissionResult, TestResult } from "@asmgrade/harness/result";

/** The characters of JSON kept of tests' detail, for the whole class. */
const DETAIL_BUDGET = 4_000_000;
const REASON_LENGTH = 200;

function abridged(test: TestResult): TestResult {
  if (!test.detail) return test;
  const { reason, behaviour } = test.detail;
  const short = reason.length > REASON_LENGTH ? `${reason.slice(0, REASON_LENGTH)}…` : reason;
  return { ...test, detail: { reason: short, help: "The rest is in `results.json`.", behaviour } };
}

/**
 * The class as its overviews need it, small enough to hold whatever its size.
 * Equal outcomes are stored once, and once the budget is spent a failure keeps only its reason.
 */
export class ClassDigest {
  readonly submissions: SubmissionResult[] = [];
  private readonly outcomes = new Map<string, TestResult>();
  // Half is there from the start and half comes student by student, so that the last ones get some too.
  private room = DETAIL_BUDGET / 2;

  constructor(private readonly classSize: number) {}

  add(result: SubmissionResult): void {
    this.room += DETAIL_BUDGET / 2 / this.classSize;
    this.submissions.push({ ...result, tests: result.tests.map((test) => this.shared(test)) });
  }

  private shared(test: TestResult): TestResult {
    const json = JSON.stringify(test);
    const known = this.outcomes.get(json);
    if (known) return known;
    const fits = json.length <= this.room;
    if (fits) this.room -= json.length;
    const kept = fits ? test : abridged(test);
    const key = fits ? json : JSON.stringify(kept);
    if (!this.outcomes.has(key)) this.outcomes.set(key, kept);
    return this.outcomes.get(key) ?? kept;
  }
}
