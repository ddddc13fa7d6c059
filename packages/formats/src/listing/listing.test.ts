import { encodeText } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { imageOf } from "../object-file.ts";
import { readListing } from "./index.ts";

const WORDS = { unitBits: 16, unitsPerWord: 1, size: 0x10000 };
const BYTES = { unitBits: 8, unitsPerWord: 3, size: 0x8000 };

function read(text, geometry = WORDS, radix = 16) {
  const { object, diagnostics } = readListing(encodeText(text), geometry, { radixes: [radix] });
  return { image: imageOf(object), problems: diagnostics.map(({ line, message }) => `${line}: ${message}`) };
}

test.each([
  "0020: 0A51   add r1, rA",
  "  0x20\t0x0a51",
  "20:a51",
  "0020h 0A51h",
  "| 0020 | 0A51 | add r1, rA |",
  '"0020","0A51"',
  "0020: 0A 51 add r1, rA",
  "0020: 0000 1010 0101 0001",
  "0020: 0A51;comment",
  "0020\u00A0:\u00A00A51",
])("%j is the word 0A51 at 0020", (row) => {
  expect(read(row)).toEqual({ image: [{ at: 0x20, units: [0x0a51] }], problems: [] });
});

test.each([
  "             FACE: add r1, r2",
  "   A1: bcc BEEF",
  "add 1234",
  "Address Word",
  "0020:   add r1, r2",
  "; 0020: 1234",
])("%j lists no word", (row) => expect(read(row)).toEqual({ image: [], problems: [] }));

test("a word of zeros and ones is not joined to the numbers after it", () => {
  expect(read("0020: 0001 1000").image).toEqual([{ at: 0x20, units: [1] }]);
});

test("rows of bytes have any length, and a row that reserves space has none", () => {
  const text = "1000  4F\n1001  454F4646\n1005                A1 RESB 3\n";
  expect(read(text, BYTES).image).toEqual([{ at: 0x1000, units: [0x4f, 0x45, 0x4f, 0x46, 0x46] }]);
});

test("addresses may be decimal", () => {
  expect(read("16: 0001", WORDS, 10).image).toEqual([{ at: 16, units: [1] }]);
});

test("a second row for an address, a long word and a far address are errors", () => {
  expect(read("0020: 1111\n0020: 2222\n0021: 12345\n10000: 1111\n")).toEqual({
    image: [{ at: 0x20, units: [0x1111] }],
    problems: [
      "2: this address is already listed on line 1",
      "3: `0021: 12345` has code of 5 hex digits, where a word has 4",
      "4: `10000: 1111` has an address that is not in memory",
    ],
  });
});

test("whatever the text, all that is read fits memory", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0017FFx: \n|"), maxLength: 80, size: "max" });
  fc.assert(
    fc.property(text, fc.constantFrom(WORDS, BYTES), (typed, geometry) =>
      read(typed, geometry).image.every(
        ({ at, units }) => at + units.length <= geometry.size && units.every((unit) => unit < 2 ** geometry.unitBits),
      ),
    ),
  );
});
