import fc from "fast-check";
import { expect, test } from "vitest";
import {
  BIG_ENDIAN,
  counted,
  DiagnosticList,
  fitsEitherWay,
  joinUnits,
  listed,
  MAX_DIAGNOSTICS,
  parseInteger,
  parsePlace,
  quoted,
  signed,
  splitUnits,
  unsigned,
} from "./index.ts";

test("bits are read as BigInt reads them", () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.integer({ min: 1, max: 48 }), (value, bits) => {
      expect(unsigned(value, bits)).toBe(Number(BigInt.asUintN(bits, BigInt(value))));
      if (bits <= 32) expect(signed(value, bits)).toBe(Number(BigInt.asIntN(bits, BigInt(value))));
    }),
  );
});

test("units are most significant first, unless the layout is little-endian", () => {
  expect(splitUnits(0x80010203, 4, { unitBits: 8, byteOrder: "little" })).toEqual([3, 2, 1, 0x80]);
  expect(joinUnits([2, 0x8001], { unitBits: 16, byteOrder: "little" })).toBe(0x80010002);
  expect(splitUnits(-2, 3, BIG_ENDIAN)).toEqual([0xff, 0xff, 0xfe]);
  expect(joinUnits([0x8001, 2], { unitBits: 16 })).toBe(0x80010002);
});

test("a byte holds -128 to 255", () => {
  expect([-129, -128, 255, 256].map((value) => fitsEitherWay(value, 8))).toEqual([false, true, true, false]);
});

test("typed integers", () => {
  expect(["010", " -0x1F", "+0b11", "-0"].map(parseInteger)).toEqual([10, -31, 3, 0]);
  expect(["", "1e3", "1.0", "0x", "1 2"].map(parseInteger)).toEqual(Array(5).fill(undefined));
});

test("phrases", () => {
  expect([counted(1, "word"), counted(1234567, "word")]).toEqual(["1 word", "1,234,567 words"]);
  expect([listed(["a"], "or"), listed(["a", "b", "c"], "or")]).toEqual(["a", "a, b or c"]);
  expect(quoted("x".repeat(99))).toBe(`\`${"x".repeat(40)}…\``);
});

test("shortening never cuts a character in half", () => {
  expect(quoted(`x${"🙂".repeat(30)}`).isWellFormed()).toBe(true);
});

test("diagnostics stop at a limit, and say so", () => {
  const list = new DiagnosticList();
  for (let line = 1; line <= MAX_DIAGNOSTICS + 5; line++) list.error({ line, column: 1, length: 1 }, "empty", "wrong");
  expect(list.isFull).toBe(true);
  expect(list.sorted()).toHaveLength(MAX_DIAGNOSTICS + 1);
  expect(list.sorted().at(-1).message).toContain("the rest are not listed");
});

test.each([
  [7, { offset: 7 }],
  ["-0x10", { offset: -16 }],
  ["TABLE", { label: "TABLE", offset: 0 }],
  ["TABLE+3", { label: "TABLE", offset: 3 }],
  ["TABLE - 0x10", { label: "TABLE", offset: -16 }],
  ["TABLE+END", { label: "TABLE+END", offset: 0 }],
])("the place %s", (value, place) => {
  expect(parsePlace(value)).toEqual(place);
});

test("a diagnostic keeps its file and expansion, and is sorted by where the main source uses it", () => {
  const list = new DiagnosticList();
  const use = { line: 9, column: 1, length: 8 };
  list.error({ line: 2, column: 3, length: 1, file: "lib.asm", expansion: { ...use, text: ".include" } }, "empty", "a");
  list.error({ line: 5, column: 1, length: 1 }, "overlap", "b");
  const [first, second] = list.sorted();
  expect([first.code, second.file, second.expansion]).toEqual(["overlap", "lib.asm", use]);
});
