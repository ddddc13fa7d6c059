import { unique } from "@asmgrade/base";
import type { Step } from "../flow/record.ts";

/** A mistake that a run shows by itself. */
export interface Cause {
  id: string;
  /** True of every program with this id. */
  summary: string;
  /** It holds no value from the run, which may be that of a hidden test. */
  message: string;
  hint?: string;
  /** Three at most, the causing line first. */
  lines: number[];
  /** Values from the run, which may be shown only for a public test. */
  evidence?: string;
  /** The run alone proves that it is a fault, and the first line is where to act. */
  isCertain: boolean;
}

export interface Finding extends Cause {
  /** The step at which the run went wrong. */
  at: Step;
}

const LINES_NAMED = 3;

export function linesOf(...steps: (Pick<Step, "line"> | undefined)[]): number[] {
  return unique(steps.flatMap((step) => step?.line ?? [])).slice(0, LINES_NAMED);
}
