import { UsageError } from "@asmgrade/base";
import type { StudentResult } from "@asmgrade/harness/result";
import { type Marks, platformMarks } from "../common/points.ts";
import { json, plainName } from "./plain.ts";

type Environment = Readonly<Record<string, string | undefined>>;

/** Classroom 50 takes whole numbers alone. What is worth anything is worth at least 1, and short stays short. */
function wholeMarks({ score, maxScore }: Marks) {
  if (maxScore <= 0) return { score: 0, "max-score": 0 };
  const maximum = Math.max(1, Math.round(maxScore));
  const nearest = Math.max(0, Math.round((score * maximum) / maxScore));
  return { score: score >= maxScore ? maximum : Math.min(nearest, maximum - 1), "max-score": maximum };
}

function required(environment: Environment, name: string): string {
  const value = environment[name];
  if (!value) throw new UsageError(`${name} is not set. Classroom 50 sets it when it runs an autograder.`);
  return value;
}

/**
 * Classroom 50's `result.json`, naming the submission that its runner's `environment` describes.
 * Undefined when there is no mark of record: the file must hold a score, so the caller writes none.
 */
export function renderClassroom50(result: StudentResult, environment: Environment, now: Date): string | undefined {
  const marks = platformMarks(result);
  if (!marks) return undefined;
  return json({
    schema: "classroom50/result/v1",
    classroom: required(environment, "CLASSROOM"),
    assignment: required(environment, "ASSIGNMENT"),
    assignment_type: environment.ASSIGNMENT_TYPE || "individual",
    owner: environment.OWNER || required(environment, "USERNAME"),
    submission: required(environment, "SUBMISSION_TAG"),
    commit: required(environment, "COMMIT_URL"),
    release: required(environment, "RELEASE_URL"),
    review: environment.REVIEW_URL || required(environment, "COMMIT_URL"),
    datetime: now.toISOString().replace(/\.\d+Z$/, "Z"),
    ...wholeMarks(marks),
    tests: result.tests.map((test) => ({
      "test-name": plainName(`${test.group}: ${test.name}`),
      passed: test.status === "passed",
      ...wholeMarks(test),
    })),
  });
}
