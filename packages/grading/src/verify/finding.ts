import type { Grading } from "@asmgrade/harness";

export interface Finding {
  /** Only `unsound` makes the assignment unfit for release. */
  outcome: "sound" | "weak" | "unsound";
  subject: "solution" | "starter" | "idle" | "mistakes" | "mutants";
  message: string;
  details: string[];
}

/** Gives a maker of findings about one subject. */
export function findingsAbout(subject: Finding["subject"]) {
  return (outcome: Finding["outcome"], message: string, details: string[] = []): Finding => ({
    outcome,
    subject,
    message,
    details,
  });
}

export const hasFullMarks = ({ score, maxScore }: Grading) => score >= maxScore;
