import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { failedTargets, judge, tally } from "../bench/faults/judge.mjs";
import { entriesOf, plant, readSolution } from "../bench/faults/plant.mjs";

test.each([4, 5, 6, 7, 8])("the faults of assignment %i still fit its solution", async (number) => {
  const folder = new URL(`../assignments/assignment${number}/private/solution`, import.meta.url);
  const solution = readSolution(fileURLToPath(folder));
  const entries = entriesOf(await import(`../bench/faults/planted/assignment${number}.mjs`));
  for (const entry of entries) expect(plant(solution, entry), entry.name).not.toEqual(solution);
  const outside = entries.filter(({ faults }) => faults.some((fault) => fault.outside));
  expect(3 * outside.length).toBeGreaterThanOrEqual(entries.length);
});

test.each([
  ["c", 0],
  ["a", 2],
])("an edit of %s, which matches %i times, is an error", (find, matches) => {
  const entry = { name: "slip", faults: [{ edits: { [find]: "" } }] };
  expect(() => plant(new Map([["main.c", "aba"]]), entry)).toThrow(`matches ${matches} times`);
});

test.each([
  [90, ["byte-order"], []],
  [100, ["byte-order"], ["under 98% lost points"]],
  [90, [], ["under 90% were named rightly"]],
  [90, ["byte-order", "checksum"], ["some were named wrongly"]],
])("a score of %i with the diagnoses %j fails the targets %j", (score, ids, failed) => {
  const entry = { name: "slip", faults: [{ named: [/^byte-order:/] }] };
  const diagnoses = ids.map((id) => ({ id, message: "" }));
  const verdict = judge(entry, { status: "graded", score, maxScore: 100, tests: [], diagnoses });
  expect(failedTargets(tally([verdict]))).toEqual(failed);
});
