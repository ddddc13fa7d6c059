import { expect, test } from "vitest";
import { didYouMean, nearest } from "./suggest.ts";

test.each([
  ["laod", ["lead", "lad", "load"], "load"],
  ["LOOP", ["LOOP2", "loop"], "loop"],
  ["store", ["stor", "sub"], "stor"],
  ["cuonterr", ["counter"], undefined],
  ["countr_", ["counter"], "counter"],
  ["mul", ["mov", "add"], undefined],
  ["x", ["y"], undefined],
  ["add", ["add"], undefined],
  ["a".repeat(65), ["a".repeat(66)], undefined],
])("the nearest to %s in %j is %s", (typed, candidates, expected) => {
  expect(nearest(typed, candidates)).toBe(expected);
});

test("asks only when something is near", () => {
  expect(didYouMean("ad", ["add"])).toBe("did you mean `add`?");
  expect(didYouMean("ad", [])).toBeUndefined();
});
