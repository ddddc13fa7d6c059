import fc from "fast-check";
import { expect, test } from "vitest";
import { EARLY_STORE, forStudent, RUN_DETAIL, submission, testResult } from "../testing/results.ts";
import { renderClassroom50, renderGradescope, renderPrairieLearn } from "./index.ts";

const PENALTY = "The penalty is 10% of the score.";

/** Late work with one public test and some hidden ones, in a group that pays only when all pass. */
function resultWith(publicPasses, hiddenPasses) {
  const outcomes = [publicPasses, ...hiddenPasses];
  const tests = outcomes.map((passes, index) =>
    testResult(`test ${index}`, passes ? "passed" : "failed", {
      hidden: index > 0,
      score: outcomes.every(Boolean) ? 10 : 0,
      detail: passes ? undefined : RUN_DETAIL,
    }),
  );
  const explains = tests.filter(({ status }) => status === "failed").map(({ name }) => name);
  const from = 7 * outcomes.filter(Boolean).length;
  return submission("late", {
    tests,
    score: 0.9 * from,
    diagnoses: explains.length > 0 ? [{ ...EARLY_STORE, explains }] : [],
    notices: explains.length > 0 ? [{ code: "no-repair", message: "No small change was found." }] : [],
    adjustments: [{ kind: "late", from, to: 0.9 * from, comment: PENALTY }],
  });
}

const gradescope = (result) => JSON.parse(renderGradescope(forStudent(result)));

function visible(result) {
  const { output, tests } = gradescope(result);
  return { output, tests: tests.filter(({ visibility }) => visibility === "visible") };
}

test("what Gradescope shows before publishing is the same whatever became of the hidden tests", () => {
  const outcomes = fc.array(fc.boolean(), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.boolean(), outcomes, outcomes, (publicPasses, one, other) => {
      expect(visible(resultWith(publicPasses, one))).toEqual(visible(resultWith(publicPasses, other)));
    }),
  );
  expect(visible(resultWith(true, [false])).output).toBe(PENALTY);
});

test("what was kept back is shown with the hidden test", () => {
  const { score, tests } = gradescope(resultWith(true, [true, false]));
  expect(score).toBe(12.6);
  expect(tests[2].output).toContain("only when all its tests pass");
  expect(tests[2].output).toContain(EARLY_STORE.message);
});

test("with nothing hidden, the change of score is shown", () => {
  expect(gradescope(resultWith(true, [])).output).toContain("from 7 to 6.3");
});

test("points that are held back reach no platform", () => {
  const notices = [{ message: "It is the starter.", needsReview: true, holdsMark: true }];
  const held = forStudent(submission("starter", { notices }));
  expect(JSON.parse(renderGradescope(held))).toEqual({
    output: "Note: It is the starter.",
    output_format: "text",
    stdout_visibility: "hidden",
  });
  expect(JSON.parse(renderPrairieLearn(held))).toEqual({
    gradable: false,
    format_errors: ["Note: It is the starter."],
  });
  expect(renderClassroom50(held, {}, new Date())).toBeUndefined();
});
