import { expect, test, vi } from "vitest";
import { stageChanges } from "./regrade.ts";

test("a regrade lists changed, new and vanished marks", () => {
  const run = (scores) => ({ submissions: Object.entries(scores).map(([id, score]) => ({ id, score })) });
  const folder = { stage: vi.fn() };
  expect(stageChanges(folder, run({ c: 3, a: 1, b: null }), run({ a: 1, b: 0, d: 4 }))).toEqual([
    { id: "b", before: null, after: 0 },
    { id: "c", before: 3, after: undefined },
    { id: "d", before: undefined, after: 4 },
  ]);
  expect(folder.stage).toHaveBeenCalledWith("changes.csv", [expect.stringContaining("b,grader error,0")]);
});
