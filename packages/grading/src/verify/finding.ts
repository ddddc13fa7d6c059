import type { Grading } from "@asmgrade/harness";

export interface Finding {
  /** Only `unsound` makes the assignment unfit for release. */
  outcome: "sound" | "weak" | "unsound";
  subject: "solution" | "starter" | "idle" | "mistakes" | "mutants";
  message: string;
  details: string[];
}

export const hasFullMarks = ({ score, maxScore }: Grading) => score >= maxScore;
export const outOf = ({ score, maxScore }: Grading) => `${score} of ${maxScore}`;
