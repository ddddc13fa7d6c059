import { isHeldBack, type StudentResult } from "@asmgrade/harness/result";
import { type Marks, marksOf, rounded } from "../common/points.ts";
import { json, jsonWithin, plainAdvice, plainDetail, plainName } from "./plain.ts";

// PrairieLearn discards a result of more than 1 MiB.
const BYTE_LIMIT = 1_000_000;

function fraction({ score, maxScore }: Marks): number {
  return maxScore > 0 ? Math.max(0, Math.min(1, score / maxScore)) : 0;
}

/** PrairieLearn's `results.json`. What has no mark of record is "not gradable", which costs no attempt. */
export function renderPrairieLearn(result: StudentResult): string {
  const message = plainAdvice(result);
  const marks = marksOf(result);
  if (!marks) return json({ gradable: false, message });
  if (isHeldBack(result) || (result.status === "missing" && marks.score === 0)) {
    return json({ gradable: false, format_errors: [message || "Nothing could be graded."] });
  }
  const overall = { gradable: true, score: fraction(marks), message };
  const tests = result.tests.map((test) => ({
    name: plainName(test.name),
    description: plainName(test.group),
    points: rounded(test).score,
    max_points: rounded(test).maxScore,
    message: plainDetail(test),
  }));
  return jsonWithin(BYTE_LIMIT, overall, tests, "message");
}
