import { UsageError } from "@asmgrade/base";
import { type StudentResult, typoCharge } from "@asmgrade/harness/result";
import { describeAdjustment, type Marks, platformMarks } from "../common/points.ts";
import { json, plainName } from "./plain.ts";

type Environment = Readonly<Record<string, string | undefined>>;

/** Classroom 50 takes whole numbers alone. What is worth anything is worth at least 1, and short stays short. */
function wholeMarks({ score, maxScore }: Marks) {
  if (maxScore <= 0) return { score: 0, "max-score": 0 };
  const maximum = Math.max(1, Math.round(maxScore));
  const nearest = Math.max(0, Math.round((score * maximum) / maxScore));
  return { score: score >= maxScore ? maximum : Math.min(nearest, maximum - 1), "max-score": maximum };
}

function row(name: string, passed: boolean, marks: Marks) {
  return { "test-name": plainName(name), passed, ...wholeMarks(marks) };
}

/** The file holds no text, so only a row can say why a score falls short of its tests. */
function rowsOf(result: StudentResult) {
  const charge = typoCharge(result);
  return [
    ...result.tests.map((test) => row(`${test.group}: ${test.name}`, test.status === "passed", test)),
    ...(charge ? [row(describeAdjustment(charge), false, { score: 0, maxScore: 0 })] : []),
  ];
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
    tests: rowsOf(result),
  });
}
