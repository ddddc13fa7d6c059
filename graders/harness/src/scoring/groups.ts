import type { TestDetail } from "../result/index.ts";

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
