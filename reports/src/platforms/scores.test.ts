import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failing, forStudent, graderError, HIDDEN_INPUT, missing, submission, testResult } from "../testing/results.ts";
import { renderClassroom50, renderGradescope, renderPrairieLearn } from "./index.ts";

const RUNNER = {
  CLASSROOM: "architecture",
  ASSIGNMENT: "countdown",
  OWNER: "early-store",
  SUBMISSION_TAG: "submit/1",
  COMMIT_URL: "https://example.org/commit",
  RELEASE_URL: "https://example.org/release",
};
const NOW = new Date("2026-01-02T03:04:05.678Z");

const gradescope = (result) => JSON.parse(renderGradescope(forStudent(result)));
const prairieLearn = (result) => JSON.parse(renderPrairieLearn(forStudent(result)));
const classroom50 = (result) => JSON.parse(renderClassroom50(forStudent(result), RUNNER, NOW));

function manyFailures(count, text) {
  const detail = { reason: text };
  const tests = Array.from({ length: count }, (_, index) => testResult(`test ${index}`, "failed", { detail }));
  return forStudent(submission("verbose", { tests, score: 1 }));
}

describe("Gradescope", () => {
  test("gets the adjusted score, and text formats throughout", () => {
    const results = gradescope(failing());
    expect(results).toMatchObject({ score: 9, output_format: "text", test_output_format: "text" });
    expect(results.output).toMatch(/^Fix this first: The result is stored.*One day late/s);
    expect(results.tests[1]).toMatchObject({ name: "Loops: counts from two", status: "failed", max_score: 10 });
    expect(results.tests[1].output).toContain("expected 0x0000, actual 0x0001");
  });

  test("holds hidden tests back until marks are published", () => {
    expect(gradescope(failing()).tests.at(-1).visibility).toBe("after_published");
  });

  test("gets neither score nor tests when the grader failed", () => {
    expect(Object.keys(gradescope(graderError()))).toEqual(["output", "output_format", "stdout_visibility"]);
  });
});

describe("PrairieLearn", () => {
  test("gets a fraction, and both points of every test", () => {
    const results = prairieLearn(failing());
    expect(results).toMatchObject({ gradable: true, score: 0.15 });
    expect(results.tests[0]).toMatchObject({ points: 10, max_points: 10 });
  });

  test("is told that missing work and a grader error are not gradable", () => {
    expect(prairieLearn(missing())).toEqual({ gradable: false, format_errors: ["Note: count.pdf is a PDF."] });
    expect(prairieLearn(graderError())).toEqual({ gradable: false, message: expect.stringContaining("not a zero") });
  });
});

describe("Classroom 50", () => {
  test("gets its runner's names and a time without fractions", () => {
    expect(classroom50(failing())).toMatchObject({
      schema: "classroom50/result/v1",
      owner: "early-store",
      review: RUNNER.COMMIT_URL,
      datetime: "2026-01-02T03:04:05Z",
      score: 9,
      "max-score": 60,
    });
  });

  test.each([
    [72.5, 100, 73, 100],
    [99.9, 100, 99, 100],
    [7.5, 7.5, 8, 8],
    [0.2, 0.25, 0, 1],
    [110, 100, 100, 100],
  ])("gets %d of %d as %d of %d", (score, maxScore, whole, wholeMaximum) => {
    const results = classroom50(submission("one", { score, maxScore }));
    expect([results.score, results["max-score"]]).toEqual([whole, wholeMaximum]);
  });

  test("gets a failing row for what typos cost", () => {
    const { tests } = classroom50(submission("one", { score: 5, adjustments: [{ kind: "typos", from: 10, to: 5 }] }));
    expect(tests.map(({ passed }) => passed)).toEqual([true, false]);
    expect(tests[1]["test-name"]).toBe("Typos mended: score changed from 10 to 5.");
  });

  test("gets no file when the grader failed", () => {
    expect(renderClassroom50(forStudent(graderError()), RUNNER, NOW)).toBeUndefined();
  });

  test("outside its runner, the absent variable is named", () => {
    expect(() => renderClassroom50(forStudent(), {}, NOW)).toThrow("CLASSROOM is not set");
  });
});

test.each([
  ["Gradescope", renderGradescope],
  ["PrairieLearn", renderPrairieLearn],
])("%s's file stays within 1 MiB, keeping every test while it can and the score always", (_, render) => {
  const wordy = render(manyFailures(300, "語".repeat(5000)));
  expect(Buffer.byteLength(wordy)).toBeLessThanOrEqual(1 << 20);
  expect(JSON.parse(wordy).tests).toHaveLength(300);
  const countless = render(manyFailures(15_000, "wrong"));
  expect(Buffer.byteLength(countless)).toBeLessThanOrEqual(1 << 20);
  expect(JSON.parse(countless).score).toBeGreaterThan(0);
});

test("no platform gets a hidden test's detail", () => {
  const files = [gradescope, prairieLearn, classroom50].map((render) => render(failing()));
  expect(JSON.stringify(files)).not.toContain(HIDDEN_INPUT);
});

test("on no platform does a score short of full marks become full marks", () => {
  const maximums = fc.double({ min: 0.01, max: 1000, noNaN: true });
  const shortfalls = fc.double({ min: 1e-9, max: 1, noNaN: true });
  fc.assert(
    fc.property(maximums, shortfalls, (maxScore, shortfall) => {
      const result = submission("one", {
        tests: [testResult("t", "failed", { score: maxScore * (1 - shortfall), maxScore })],
      });
      const [scope, prairie, classroom] = [gradescope(result), prairieLearn(result), classroom50(result)];
      expect(scope.score).toBeLessThan(maxScore);
      expect(scope.tests[0].score).toBeLessThan(scope.tests[0].max_score);
      expect(prairie.score).toBeLessThan(1);
      expect(prairie.tests[0].points).toBeLessThan(prairie.tests[0].max_points);
      expect(classroom.score).toBeLessThan(classroom["max-score"]);
    }),
  );
});
