// Gradescope keeps hidden tests' outcomes, and so the total, from students until grades are published.

import { groupBy } from "@asmgrade/base";
import type { Diagnosis, StudentResult, TestResult } from "@asmgrade/harness/result";
import { adjustmentWithoutScores, platformMarks, rounded } from "../common/points.ts";
import { json, jsonWithin, plainAdvice, plainDetail, plainDiagnoses, plainName } from "./plain.ts";

const isPassed = ({ status }: TestResult) => status === "passed";

/** The groups in which public tests passed, but lost their points to a hidden one under `scoring: all`. */
function forfeitedByHiddenTests({ tests }: StudentResult): Set<string> {
  const shown = tests.filter(({ hidden }) => !hidden);
  const publicOnes = groupBy(shown, ({ group }) => group);
  const isForfeit = (members: TestResult[]) =>
    members.every(isPassed) && members.some(({ score, maxScore }) => score < maxScore);
  return new Set([...publicOnes].flatMap(([group, members]) => (isForfeit(members) ? group : [])));
}

/** The mistakes that only hidden tests show, by the name of the first of those tests. */
function hiddenOnlyDiagnoses({ tests, diagnoses }: StudentResult): Map<string | undefined, Diagnosis[]> {
  const hidden = new Set(tests.flatMap((test) => (test.hidden ? test.name : [])));
  const hiddenOnly = diagnoses.filter(
    ({ explains }) => explains.length > 0 && explains.every((name) => hidden.has(name)),
  );
  return groupBy(hiddenOnly, ({ explains }) => explains[0]);
}

/** The public tests and their advice, the same whatever became of the hidden tests. Its scores are not to be shown. */
function publicPart(result: StudentResult): StudentResult {
  const forfeited = forfeitedByHiddenTests(result);
  const withheld = [...hiddenOnlyDiagnoses(result).values()].flat();
  const tests = result.tests
    .filter(({ hidden }) => !hidden)
    .map((test) => (forfeited.has(test.group) ? { ...test, score: test.maxScore } : test));
  const names = new Set(tests.map(({ name }) => name));
  const diagnoses = result.diagnoses
    .filter((diagnosis) => !withheld.includes(diagnosis))
    .map((diagnosis) => ({ ...diagnosis, explains: diagnosis.explains.filter((name) => names.has(name)) }));
  // That there was a search at all would say that a hidden test failed.
  const notices = result.notices.filter(({ code }) => code !== "no-repair" || !tests.every(isPassed));
  return { ...result, tests, diagnoses, notices };
}

// Gradescope documents no limit. This one keeps its page quick.
const BYTE_LIMIT = 1 << 20;

const FORFEIT = "This group earns its points only when all its tests pass, so those of its public tests are lost too.";

/** Each test with its text, while the hidden ones are unpublished. What would give them away goes into their own text. */
function unpublishedTests(result: StudentResult, visible: TestResult[] = []): { test: TestResult; text: string }[] {
  const shown = new Map(visible.map((test) => [test.name, test]));
  const [forfeited, diagnoses] = [forfeitedByHiddenTests(result), hiddenOnlyDiagnoses(result)];
  return result.tests.map((test) => {
    if (!test.hidden) return { test: shown.get(test.name) ?? test, text: plainDetail(test) };
    const advice = plainDiagnoses(diagnoses.get(test.name) ?? [], result);
    const forfeit = test.status !== "passed" && forfeited.has(test.group) && FORFEIT;
    return { test, text: [plainDetail(test), forfeit, advice].filter(Boolean).join("\n\n") };
  });
}

/**
 * Gradescope's `results.json`. Students see hidden tests' names and outcomes, and the total, once grades are published.
 * With no mark of record it holds no score and no test, which Gradescope treats as the autograder's failure.
 */
export function renderGradescope(result: StudentResult): string {
  // Gradescope always shows the top-level `output`, so that must not depend on what it hides.
  const visible = result.tests.some(({ hidden }) => hidden) ? publicPart(result) : undefined;
  const output = visible ? plainAdvice(visible, adjustmentWithoutScores) : plainAdvice(result);
  // Unless it is told otherwise, Gradescope reads `output` as HTML.
  const common = { output, output_format: "text", stdout_visibility: "hidden" };
  const marks = platformMarks(result);
  if (!marks) return json(common);
  const overall = { score: marks.score, ...common, test_output_format: "text", test_name_format: "text" };
  const tests = unpublishedTests(result, visible?.tests).map(({ test, text }) => ({
    name: plainName(`${test.group}: ${test.name}`),
    status: test.status === "passed" ? "passed" : "failed",
    score: rounded(test).score,
    max_score: rounded(test).maxScore,
    visibility: test.hidden ? "after_published" : "visible",
    output: text,
  }));
  return jsonWithin(BYTE_LIMIT, overall, tests, "output");
}
