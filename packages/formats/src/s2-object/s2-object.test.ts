import { encodeText, latin1 } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { imageOf, plainObject } from "../index.ts";
import { s2Object } from "./index.ts";

const GEOMETRY = { unitBits: 32, unitsPerWord: 1, size: 1 << 22 };
const read = (text) => s2Object.read(encodeText(text), GEOMETRY);
const problems = (text) => read(text).diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`);

test("reading and writing keeps every record", () => {
  const text = "a 0\na 7\nw -2\nl 20 1 -3\na 2\nd 7 1 2 3\nx 16 3 4 5 4095\ne\n";
  const { object, diagnostics } = read(text);
  expect(diagnostics).toEqual([]);
  expect(latin1(s2Object.write(object, GEOMETRY))).toBe(text);
  expect(object.modules[0].entry).toBe(2);
});

test.each([
  "d 7 1 1 131071\ne",
  "a 9\na 0\r\n\r\n  d\t7 1\n1 -1 e",
  "\uFEFFD\u00A07 1 1 \u22121\nE",
  "d 39 1 1 4294967295\ne",
  `d 7 1 1 -1${"0".repeat(400)}1\ne`,
  `w 5\na 0\nw ${0x3843ffff}\ne`,
])("%j loads the one word 3843FFFF", (text) => {
  const { object, diagnostics } = read(text);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(imageOf(object)).toEqual([{ at: 0, units: [0x3843ffff] }]);
});

test.each([
  ["w 1\n", "1:4 the end record is missing"],
  ["e\nw 1\nw 2", "2:1 `w` follows the end record"],
  ["d 7 1 1\ne", "1:1 `d` takes 4 numbers, found 3"],
  ["w 1 2\ne", "1:5 `w` takes 1 number, found 2"],
  ["l 2 r1 5\ne", "1:5 expected a decimal number, found `r1`"],
  ["pass 1 done\ne", "1:1 expected a record (`a`, `l`, `d`, `x`, `w` or `e`), found `pass`"],
  ["a 4194304\nw 1\ne", "1:3 the address `4194304` is outside memory (0 to 4194303)"],
  ["a 4194303\nw 1\nw 2\nw 3\ne", "3:1 this word lies past the end of memory, 4194303"],
  ["l 2 33 5\ne", "1:5 `33` does not fit the 5 bits of `r1`, which keep 1"],
])("%j is reported as %s", (text, expected) => expect(problems(text)).toEqual([expected]));

test("the words after a broken record keep their addresses", () => {
  expect(imageOf(read("w 1\nl 2\nw 3").object)).toEqual([
    { at: 0, units: [1] },
    { at: 2, units: [3] },
  ]);
});

test("any image is written and read back the same", () => {
  const units = fc.array(
    fc.integer().map((word) => word >>> 0),
    { maxLength: 20 },
  );
  fc.assert(
    fc.property(fc.array(fc.record({ at: fc.nat(100), units }), { maxLength: 4 }), (segments) => {
      const object = plainObject(segments);
      const reading = s2Object.read(s2Object.write(object, GEOMETRY), GEOMETRY);
      expect([imageOf(reading.object), reading.diagnostics]).toEqual([imageOf(object), []]);
    }),
  );
});

test("whatever is read lies inside memory", () => {
  const item = fc.oneof(fc.constantFrom(..."aldxwe\n", "4194303", "9".repeat(400)), fc.integer(), fc.string());
  fc.assert(
    fc.property(fc.array(item, { maxLength: 40, size: "max" }), (items) => {
      const image = imageOf(read(items.join(" ")).object);
      expect(image.filter(({ at, units }) => at < 0 || at + units.length > GEOMETRY.size)).toEqual([]);
    }),
  );
});
