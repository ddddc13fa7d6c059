import Fraction from "fraction.js";
import type { TestDetail, TestResult } from "./result/index.ts";

export interface TestOutline {
  name: string;
  hidden?: boolean;
  weight?: number;
  /** Names of earlier tests or groups. */
  requires?: readonly string[];
}

export interface Group<Test extends TestOutline = TestOutline> {
  name: string;
  points: number;
  hidden?: boolean;
  scoring?: "each" | "all";
  requires?: readonly string[];
  tests: readonly Test[];
}

export type Verdict =
  | { status: "passed" }
  /** With `credit`, it earns that part of its points. */
  | { status: "failed"; detail: TestDetail; credit?: { earned: number; of: number } }
  | { status: "skipped"; detail: TestDetail; blocker?: string };

export const PASSED: Verdict = { status: "passed" };

export function failed(detail: TestDetail): Verdict {
  return { status: "failed", detail };
}

export function skipped(reason: string): Verdict {
  return { status: "skipped", detail: { reason } };
}

/** Skipped because the test named `blocker` failed. */
export function blockedBy(blocker: string): Verdict {
  return { status: "skipped", detail: { reason: `“${blocker}” must pass first.` }, blocker };
}

export function isHidden(group: Group, test: TestOutline): boolean {
  return test.hidden ?? group.hidden ?? false;
}

const DECIMALS = 2;
const STEP = new Fraction(1, 10 ** DECIMALS);

/** The number as it was written in decimal, not as binary floating point holds it. */
export function exact(value: number): Fraction {
  return Number.isInteger(value) ? new Fraction(value) : new Fraction(value.toFixed(9));
}

/** Rounds to two decimals, but never up to full marks. */
export function roundScore(score: Fraction, maxScore: Fraction): { score: number; maxScore: number } {
  const full = maxScore.round(DECIMALS);
  const rounded = score.round(DECIMALS);
  const isRoundedUp = score.lt(maxScore) && rounded.gte(full) && full.gt(0);
  return { score: (isRoundedUp ? full.sub(STEP) : rounded).valueOf(), maxScore: full.valueOf() };
}

export interface Marks {
  score: number;
  maxScore: number;
  tests: TestResult[];
}

const NOTHING = new Fraction(0);

function earnedBy(verdict: Verdict, worth: Fraction): Fraction {
  if (verdict.status === "passed") return worth;
  if (verdict.status === "skipped" || !verdict.credit) return NOTHING;
  const { earned, of } = verdict.credit;
  if (earned < 0 || earned >= of) throw new RangeError(`a failed test cannot earn ${earned} of ${of}`);
  return worth.mul(earned, of);
}

const knownWorths = new WeakMap<Group, ReadonlyMap<TestOutline, Fraction>>();

/** Each test's share of its group's points. Kept, as a whole class meets the same groups. */
function worthsIn(group: Group): ReadonlyMap<TestOutline, Fraction> {
  const known = knownWorths.get(group);
  if (known) return known;
  const weights = group.tests.reduce((sum, { weight = 1 }) => sum.add(exact(weight)), NOTHING);
  const unit = weights.equals(0) ? NOTHING : exact(group.points).div(weights);
  const worths = new Map(group.tests.map((test) => [test, unit.mul(exact(test.weight ?? 1))]));
  knownWorths.set(group, worths);
  return worths;
}

/** Scores verdicts exactly, rounding only the total. A test with no verdict is left out, and so are its points. */
function mark(groups: readonly Group[], verdicts: ReadonlyMap<TestOutline, Verdict>): Marks {
  const tests: TestResult[] = [];
  let [total, possible] = [NOTHING, NOTHING];
  for (const group of groups) {
    const isForfeit =
      group.scoring === "all" && group.tests.some((test) => (verdicts.get(test)?.status ?? "passed") !== "passed");
    for (const [test, worth] of worthsIn(group)) {
      const verdict = verdicts.get(test);
      if (!verdict) continue;
      const earned = isForfeit ? NOTHING : earnedBy(verdict, worth);
      [total, possible] = [total.add(earned), possible.add(worth)];
      tests.push({
        name: test.name,
        group: group.name,
        status: verdict.status,
        score: earned.valueOf(),
        maxScore: worth.valueOf(),
        hidden: isHidden(group, test),
        ...(verdict.status !== "passed" && { detail: verdict.detail }),
      });
    }
  }
  return { ...roundScore(total, possible), tests };
}

export interface Scope {
  /** Leave out hidden tests and their points. */
  publicOnly: boolean;
}

export function testsIn<Test extends TestOutline>(group: Group<Test>, { publicOnly }: Scope): readonly Test[] {
  return publicOnly ? group.tests.filter((test) => !isHidden(group, test)) : group.tests;
}

/** Judges each test in order. One whose prerequisite did not pass is skipped, so one mistake is one failure. */
export async function judgeGroups<Test extends TestOutline>(
  groups: readonly Group<Test>[],
  scope: Scope,
  judge: (test: Test, hidden: boolean) => Verdict | Promise<Verdict>,
): Promise<Marks> {
  const verdicts = new Map<TestOutline, Verdict>();
  /** For each test or group that did not pass, the test to fix first. */
  const blockers = new Map<string, string>();
  for (const group of groups) {
    for (const test of testsIn(group, scope)) {
      const blocker = [...(group.requires ?? []), ...(test.requires ?? [])]
        .map((name) => blockers.get(name))
        .find(Boolean);
      const verdict = blocker ? blockedBy(blocker) : await judge(test, isHidden(group, test));
      verdicts.set(test, verdict);
      if (verdict.status === "passed") continue;
      const cause = (verdict.status === "skipped" && verdict.blocker) || test.name;
      blockers.set(test.name, cause);
      if (!blockers.has(group.name)) blockers.set(group.name, cause);
    }
  }
  return mark(groups, verdicts);
}

/** The marks of work on which no test could run. */
export function skipAll(groups: readonly Group[], scope: Scope, reason: string): Marks {
  return mark(groups, new Map(groups.flatMap((group) => testsIn(group, scope).map((test) => [test, skipped(reason)]))));
}
