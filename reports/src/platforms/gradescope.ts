import type { StudentResult, TestResult } from "@asmgrade/harness/result";
import { adjustmentWithoutScores, platformMarks, rounded } from "../common/points.ts";
import { clipped } from "../common/text.ts";
import { json, plainAdvice, plainDetail, plainDiagnoses, plainName, withinBytes } from "./plain.ts";
import { forfeitedByHiddenTests, hiddenOnlyDiagnoses, publicPart } from "./unpublished.ts";

export type GradescopeVisibility = "visible" | "hidden" | "after_due_date" | "after_published";

// Gradescope documents no limit. This one keeps its page quick.
const BYTE_LIMIT = 1 << 20;

const FORFEIT = "This group earns its points only when all its tests pass, so those of its public tests are lost too.";

/** Each test with its text, while the hidden ones are unpublished. What would give them away goes into their own text. */
function unpublishedTests(result: StudentResult, visible: StudentResult): { test: TestResult; text: string }[] {
  const shown = new Map(visible.tests.map((test) => [test.name, test]));
  const [forfeited, diagnoses] = [forfeitedByHiddenTests(result), hiddenOnlyDiagnoses(result)];
  return result.tests.map((test) => {
    if (!test.hidden) return { test: shown.get(test.name) ?? test, text: plainDetail(test) };
    const advice = plainDiagnoses(diagnoses.get(test.name) ?? [], result);
    const forfeit = test.status !== "passed" && forfeited.has(test.group) && FORFEIT;
    return { test, text: [plainDetail(test), forfeit, advice].filter(Boolean).join("\n\n") };
  });
}

/**
 * Gradescope's `results.json`. `hiddenTests` says when students see hidden tests' names and outcomes, and the total.
 * With no mark of record it holds no score and no test, which Gradescope treats as the autograder's failure.
 */
export function renderGradescope(result: StudentResult, hiddenTests: GradescopeVisibility = "after_published"): string {
  // Gradescope always shows the top-level `output`, so that must not depend on what it hides.
  const isUnpublished = hiddenTests !== "visible" && result.tests.some(({ hidden }) => hidden);
  const visible = isUnpublished ? publicPart(result) : undefined;
  const output = visible ? plainAdvice(visible, adjustmentWithoutScores) : plainAdvice(result);
  // Unless it is told otherwise, Gradescope reads `output` as HTML.
  const common = { output, output_format: "text", stdout_visibility: "hidden" };
  const marks = platformMarks(result);
  if (!marks) return json(common);
  const overall = { score: marks.score, ...common, test_output_format: "text", test_name_format: "text" };
  const told = visible
    ? unpublishedTests(result, visible)
    : result.tests.map((test) => ({ test, text: plainDetail(test) }));
  const tests = told.map(({ test, text }) => ({
    name: plainName(`${test.group}: ${test.name}`),
    status: test.status === "passed" ? "passed" : "failed",
    score: rounded(test).score,
    max_score: rounded(test).maxScore,
    visibility: test.hidden ? hiddenTests : "visible",
    output: text,
  }));
  const withTests = (limit: number) =>
    json({ ...overall, tests: tests.map((test) => ({ ...test, output: clipped(test.output, limit) })) });
  return withinBytes(BYTE_LIMIT, withTests) ?? json(overall);
}
