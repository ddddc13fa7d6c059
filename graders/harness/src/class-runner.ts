import type { Submission } from "@asmgrade/course/submissions";
import { type Grader, gradeSubmission } from "./grader.ts";
import type { SubmissionResult } from "./result/index.ts";

/** Grades up to `jobs` submissions at once, handing over each result as it comes. */
export async function gradeClass(
  grader: Grader,
  submissions: readonly Submission[],
  jobs: number,
  onResult: (result: SubmissionResult) => void,
): Promise<void> {
  const waiting = submissions.values();
  const work = async () => {
    for (const submission of waiting) onResult(await gradeSubmission(grader, submission));
  };
  await Promise.all(Array.from({ length: Math.min(jobs, submissions.length) }, work));
}
