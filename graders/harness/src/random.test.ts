import fc from "fast-check";
import { expect, test } from "vitest";
import { seededRandom } from "./random.ts";

const draws = (random) => Array.from({ length: 4 }, () => random.integer(0, 0xffffffff));

test("a seed gives the same numbers in every release, or stored marks could not be had again", () => {
  expect(draws(seededRandom(1, "a test"))).toMatchInlineSnapshot(`
    [
      425529242,
      1130436131,
      4021554641,
      1875300844,
    ]
  `);
});

test("each seed and each purpose has a stream of its own", () => {
  const streams = [seededRandom(1, "a"), seededRandom(2, "a"), seededRandom(1, "b")].flatMap(draws);
  expect(new Set(streams).size).toBe(12);
});

test("a shuffle keeps every item", () => {
  fc.assert(
    fc.property(fc.nat(), fc.array(fc.integer()), (seed, items) => {
      expect(seededRandom(seed, "").shuffle(items).toSorted()).toEqual(items.toSorted());
    }),
  );
});

test("an empty range is refused", () => {
  expect(() => seededRandom(1, "").integer(5, 4)).toThrow("no whole number lies from 5 to 4");
});
