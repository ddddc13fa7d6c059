import { groupBy, sum } from "@asmgrade/base";
import {
  type Adjustment,
  isHeldBack,
  type MarkChange,
  type SubmissionResult,
  type TestResult,
} from "@asmgrade/harness/result";

export interface Marks {
  score: number;
  maxScore: number;
}

export function twoPlaces(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Both to two places, with a score short of the maximum staying short of it. */
export function rounded({ score, maxScore }: Marks): Marks {
  const maximum = twoPlaces(maxScore);
  const ceiling = score < maxScore ? Math.max(0, twoPlaces(maximum - 0.01)) : Number.POSITIVE_INFINITY;
  return { score: Math.min(twoPlaces(score), ceiling), maxScore: maximum };
}

/** "7.5 / 10" */
export function outOf(marks: Marks): string {
  const { score, maxScore } = rounded(marks);
  return `${score} / ${maxScore}`;
}

/** For a test or a group, which may be there only as a prerequisite. */
export function worth(marks: Marks): string {
  return marks.maxScore === 0 ? "no points" : outOf(marks);
}

/** A whole percentage that is 100 only for the whole. */
export function percent(part: number, whole: number): number {
  if (whole <= 0) return 0;
  return part >= whole ? 100 : Math.min(99, Math.round((100 * part) / whole));
}

/** Undefined when the grader failed: that is never a score, whatever else the result holds. */
export function marksOf({ status, score, maxScore }: SubmissionResult): Marks | undefined {
  return status === "error" || score === null ? undefined : { score, maxScore };
}

/**
 * The marks for a platform that records them at once, with no place for a flag. Points that are held back are left out.
 * A doubtful zero is given, since only then is the student shown its reason, and can hand in again.
 */
export function platformMarks(result: SubmissionResult): Marks | undefined {
  return isHeldBack(result) && result.score !== 0 ? undefined : marksOf(result);
}

export function countPassed(tests: readonly TestResult[]): number {
  return tests.filter((test) => test.status === "passed").length;
}

export interface TestGroup extends Marks {
  name: string;
  tests: TestResult[];
}

export function testGroups(tests: readonly TestResult[]): TestGroup[] {
  return [...groupBy(tests, (test) => test.group)].map(([name, members]) => ({
    name,
    tests: members,
    score: sum(members.map((test) => test.score)),
    maxScore: sum(members.map((test) => test.maxScore)),
  }));
}

export function changedScore(score: MarkChange["before"]): string {
  return score === undefined ? "not in the class" : String(score ?? "grader error");
}

const ADJUSTMENTS = { typos: "Typos mended", late: "Handed in late", override: "Instructor's decision" };

export function describeAdjustment({ kind, from, to, comment }: Adjustment): string {
  const change = from === null ? `score set to ${to}` : `score changed from ${from} to ${to}`;
  return `${ADJUSTMENTS[kind]}: ${change}.${comment ? ` ${comment}` : ""}`;
}

/** For a reader who may not know the total yet. A late penalty's comment gives its percentage. */
export function adjustmentWithoutScores({ kind, comment }: Adjustment): string {
  return comment ?? `${ADJUSTMENTS[kind]}: the score will show when grades are published.`;
}
