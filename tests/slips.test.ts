import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { failedTargets, judgeSlip, locating, refutation, VERDICTS } from "../bench/faults/judge-slips.mjs";
import { applyEdits, makeSlip, readTask, tasksIn } from "../bench/faults/slip.mjs";

const SLIPS = fileURLToPath(new URL("../bench/faults/slips", import.meta.url));
const RIGHT = ["one", "; a comment", "two", "", "loop: three", "four"].join("\n");

test.each(tasksIn(SLIPS))("every slip of %s changes its program, and names its set", async (task) => {
  const { programs } = await readTask(SLIPS, task);
  expect(programs).not.toEqual([]);
  for (const { source, slips } of programs) {
    for (const slip of slips) {
      expect(slip.source, slip.name).not.toBe(source);
      expect(slip.set, slip.name).not.toBe("slips");
    }
  }
});

test.each([
  ["a changed line", { line: 3, becomes: "TWO" }, [3]],
  ["a forgotten line", { line: 3, becomes: [] }, [1, 4]],
  ["a forgotten last line", { line: 6, becomes: [] }, [5]],
  ["a forgotten line that leaves its label", { line: 5, becomes: "loop:" }, [5, 6]],
  ["a line too many", { line: 3, becomes: ["two", "two"] }, [3, 4]],
  ["a change below a forgotten line", { line: 6, becomes: "FOUR", also: { 1: [] } }, [2, 5]],
])("the right lines of %s", (_, slip, lines) => expect(makeSlip(RIGHT, slip).rightLines).toEqual(lines));

test("a repair's edits all count lines in the source as it was", () => {
  const edits = [
    { line: 1, before: "a" },
    { line: 2, after: "new" },
    { line: 2, before: "b", after: "B" },
    { line: 4, after: "last" },
  ];
  expect(applyEdits("a\nb\nc", edits)).toBe("new\nB\nc\nlast\n");
});

const [holds, fails] = [{ edits: [] }, { edits: [] }];

test.each([
  [[{ lines: [7, 2] }], VERDICTS.first],
  [[{}, { lines: [2], symptom: true }, { lines: [2, 7] }], VERDICTS.amongThree],
  [[{ lines: [7], symptom: true }], VERDICTS.notLocated],
  [[{ lines: [2], repairs: [holds] }], VERDICTS.elsewhere],
  [[{ lines: [2] }], VERDICTS.falseClaim],
  [[{ lines: [7, 2], repairs: [holds, fails] }], VERDICTS.falseClaim],
])("for a slip on line 7, %j is judged: %s", (diagnoses, verdict) => {
  expect(judgeSlip({ rightLines: [7] }, locating({ diagnoses }), new Map([[fails, "why"]]))).toBe(verdict);
});

const passing = (names) => ({
  tests: [..."abc"].map((name) => ({ name, status: names.includes(name) ? "passed" : "failed" })),
});

test.each([
  [false, "abc", undefined],
  [false, "ab", '"c" does not pass'],
  [true, "ab", undefined],
  [true, "a", "no more tests pass"],
  [true, "bc", '"a" does not pass'],
])("where only a passed, a repair (partial: %s) that passes %s is refuted by: %s", (partial, after, reason) => {
  expect(refutation({ partial }, passing("a"), passing(after))).toBe(reason);
});

test.each([
  [90, 1, 0],
  [89, 1, 1],
  [90, 2, 1],
])("of 100 single slips, %i right and %i false fail %i targets", (right, untrue, failed) => {
  const verdicts = Array(100)
    .fill(VERDICTS.notLocated)
    .fill(VERDICTS.first, 0, right)
    .fill(VERDICTS.falseClaim, -untrue);
  const pair = { slip: { pair: true }, verdict: VERDICTS.falseClaim };
  expect(failedTargets([pair, ...verdicts.map((verdict) => ({ slip: {}, verdict }))])).toHaveLength(failed);
});

test.each([
  [VERDICTS.notLocated, 0],
  [VERDICTS.falseClaim, 1],
])("with --claims, a pair that is judged %s fails %i targets", (verdict, failed) => {
  const judged = [
    { slip: {}, verdict: VERDICTS.elsewhere },
    { slip: { pair: true }, verdict },
  ];
  expect(failedTargets(judged, { claims: true })).toHaveLength(failed);
});
