import type { StudentResult } from "@asmgrade/harness/result";
import { marksOf, rounded } from "../common/points.ts";
import { clipped } from "../common/text.ts";
import { json, plainAdvice, plainDetail, plainName, withinBytes } from "./plain.ts";

export type GradescopeVisibility = "visible" | "hidden" | "after_due_date" | "after_published";

// Gradescope documents no limit. This one keeps its page quick.
const BYTE_LIMIT = 1 << 20;

/**
 * Gradescope's `results.json`. `hiddenTests` says when students see hidden tests' names and outcomes, and the total.
 * When the grader failed it holds no score and no test, which Gradescope treats as the autograder's failure.
 */
export function renderGradescope(result: StudentResult, hiddenTests: GradescopeVisibility = "after_published"): string {
  // Unless it is told otherwise, Gradescope reads `output` as HTML.
  const common = { output: plainAdvice(result), output_format: "text", stdout_visibility: "hidden" };
  const marks = marksOf(result);
  if (!marks) return json(common);
  const overall = { score: marks.score, ...common, test_output_format: "text", test_name_format: "text" };
  const tests = result.tests.map((test) => ({
    name: plainName(`${test.group}: ${test.name}`),
    status: test.status === "passed" ? "passed" : "failed",
    score: rounded(test).score,
    max_score: rounded(test).maxScore,
    visibility: test.hidden ? hiddenTests : "visible",
    output: plainDetail(test),
  }));
  const withTests = (limit: number) =>
    json({ ...overall, tests: tests.map((test) => ({ ...test, output: clipped(test.output, limit) })) });
  return withinBytes(BYTE_LIMIT, withTests) ?? json(overall);
}
