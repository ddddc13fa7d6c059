import { expect, test } from "vitest";
import { flatten, toImage } from "./image.ts";

test("an image is sorted and joined, and the later of two segments wins", () => {
  const segment = (at, ...units) => ({ at, units });
  const image = toImage([segment(5, 9), segment(1, 1, 2), segment(2, 3, 4), segment(8)]);
  expect(image).toEqual([segment(1, 1, 3, 4), segment(5, 9)]);
  expect(flatten(image)).toEqual([0, 1, 3, 4, 0, 9]);
});
