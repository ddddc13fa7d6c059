import { BIG_ENDIAN, hasErrors, splitUnits } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { imageOf } from "../index.ts";
import { merl } from "./index.ts";

const GEOMETRY = { unitBits: 8, unitsPerWord: 4, size: 256 };
const bytesOf = (words) => Uint8Array.from(words.flatMap((word) => splitUnits(word, 4, BIG_ENDIAN)));
const fileOf = (code, table) =>
  bytesOf([0x10000002, 12 + 4 * (code.length + table.length), 12 + 4 * code.length, ...code, ...table]);
const read = (bytes) => merl.read(bytes, GEOMETRY);

const CODE = [16, 0, 12];
const ENTRIES = [
  [1, 12],
  [1, 20],
  [0x11, 16, 2, 0x66, 0x31],
  [5, 24, 1, 0x5a],
  [5, 24, 1, 0x61],
];
const SAMPLE = fileOf(CODE, ENTRIES.flat());

test("an object counts from 0 where its file counts from 12", () => {
  const { object, diagnostics } = read(SAMPLE);
  expect(diagnostics).toEqual([]);
  expect(imageOf(object)).toEqual([{ at: 0, units: [...bytesOf([4, 0, 0])] }]);
  expect(object.modules[0]).toMatchObject({
    relocations: [{ at: 0 }, { at: 8 }, { at: 4, symbol: "f1" }],
    imports: ["f1"],
    exports: [
      { name: "Z", address: 12 },
      { name: "a", address: 12 },
    ],
  });
});

test("entries are read in any order and written in one", () => {
  fc.assert(
    fc.property(
      fc.shuffledSubarray(ENTRIES, { minLength: ENTRIES.length }),
      fc.array(fc.integer(), { minLength: 3 }),
      (entries, code) => {
        expect(merl.write(read(fileOf(code, entries.flat())).object, GEOMETRY)).toEqual(fileOf(code, ENTRIES.flat()));
      },
    ),
  );
});

test.each([
  [bytesOf([0x10000002]), 0, "a MERL header alone has 12"],
  [bytesOf([0x02000010, 12, 12]), 0, "most significant byte first"],
  [bytesOf([0x10000002, 4, 16, 0]), 4, "gives the length as 4, but the file has 16 bytes"],
  [Uint8Array.of(...bytesOf([0x10000002, 13, 12]), 0), 4, "not a multiple of 4"],
  [bytesOf([0x10000002, 12, 0xfffffff0]), 8, "ends the code at 4294967280"],
  [fileOf(Array(65).fill(0), []), 8, "memory holds 256 bytes"],
  [fileOf([0], [7, 12]), 16, "a table entry starts with 0x00000007"],
  [fileOf([0], [1]), 16, "this REL entry is cut off"],
  [fileOf([0], [5, 12, 0xffffffff]), 16, "this ESD entry is cut off"],
  [fileOf([0], [1, 16]), 20, "the address 16, but it must be a multiple of 4 from 12 to 12"],
  [fileOf([0], [0x11, 8, 1, 0x61]), 20, "the address 8"],
  [fileOf([0], [5, 20, 1, 0x61]), 20, "from 12 to 16"],
  [fileOf([0], [5, 12, 0]), 24, "length is 0"],
  [fileOf([0], [5, 12, 1, 0x61000000]), 28, "cannot be character 1 of a name"],
  [fileOf([0], [5, 12, 1, 0x61, 5, 16, 1, 0x61]), 32, "`a` is exported twice"],
  [fileOf([0], [1, 12, 0x11, 12, 1, 0x61]), 24, "already fills the word at 12"],
  [fileOf([0], [1, 12, 1, 12]), 24, "warning this entry repeats"],
])("problem %# is reported once, at its byte", (bytes, offset, text) => {
  const found = read(bytes).diagnostics.map(({ column, severity, message, help }) => [
    column - 1,
    `${severity} ${message} ${help}`,
  ]);
  expect(found).toEqual([[offset, expect.stringContaining(text)]]);
});

test("what comes before a cut is kept", () => {
  const { object, diagnostics } = read(SAMPLE.subarray(0, 34));
  expect(hasErrors(diagnostics)).toBe(true);
  expect(object.modules[0].relocations).toHaveLength(1);
  expect(imageOf(object)[0].units).toHaveLength(12);
});

test("whatever is read from a damaged file can be written as a sound one", () => {
  const edits = fc.array(fc.tuple(fc.nat(SAMPLE.length - 1), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(edits, fc.nat(SAMPLE.length), (changes, cut) => {
      const damaged = changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), SAMPLE);
      const { object } = read(damaged.subarray(0, SAMPLE.length - cut));
      expect(read(merl.write(object, GEOMETRY)).diagnostics).toEqual([]);
    }),
  );
});
