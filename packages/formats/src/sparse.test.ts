import { encodeText, hex, InputError, latin1, splitUnits } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { rawBinary } from "./binary/index.ts";
import { intelHex } from "./ihex/index.ts";
import { imageOf, plainObject, toImage, unitCount, wordsToHex } from "./index.ts";
import { readListing } from "./listing/index.ts";
import { logisim } from "./logisim/index.ts";
import { merl } from "./merl/index.ts";
import { verilogWords } from "./words/index.ts";

const LITTLE = { unitBits: 8, unitsPerWord: 4, byteOrder: "little", size: 2 ** 32 };
const BASES = [0x00400000, 0x10010000, 0x7ffffff8, 0xffff0000, 0xffffffc0];

const geometries = fc.constantFrom(LITTLE, { ...LITTLE, byteOrder: "big" });
const words = fc
  .array(fc.tuple(fc.constantFrom(...BASES), fc.nat(15), fc.nat(2 ** 32 - 1)), { minLength: 1, maxLength: 30 })
  .map((drawn) => [...new Map(drawn.map(([base, index, word]) => [base + 4 * index, word]))].sort(([a], [b]) => a - b));
const imageFor = (placed, geometry) =>
  toImage(placed.map(([at, word]) => ({ at, units: splitUnits(word, 4, geometry) })));

test.each([intelHex(), verilogWords("hex"), verilogWords("binary")])(
  "$name keeps an image that is spread out",
  (codec) => {
    fc.assert(
      fc.property(words, geometries, (placed, geometry) => {
        const image = imageFor(placed, geometry);
        const bytes = codec.write(plainObject(image), geometry);
        const { object, diagnostics } = codec.read(bytes, geometry);
        expect([imageOf(object), diagnostics]).toEqual([image, []]);
        expect(bytes.length).toBeLessThan(20 * unitCount(image));
      }),
    );
  },
);

test("a listing shows each word's value, whichever way it is stored", () => {
  fc.assert(
    fc.property(words, geometries, fc.boolean(), (placed, geometry, typed) => {
      const text = placed.map(([at, word]) => `${hex(at, 8)}: ${hex(word, 8)}\n`).join("");
      const { object, diagnostics } = readListing(encodeText(text), geometry, { typed });
      const image = imageFor(placed, geometry);
      expect([imageOf(object), diagnostics]).toEqual([image, []]);
      const shown = image.map(({ units }) => wordsToHex(units, geometry));
      expect(shown.join("")).toBe(placed.map(([, word]) => hex(word, 8)).join(""));
    }),
  );
});

test("parts of words are filled with zeros, and parts of one word share a line", () => {
  const object = plainObject([
    { at: 0xffff0001, units: [0xaa] },
    { at: 0xffff0003, units: [0xbb, 0xcc] },
  ]);
  expect(latin1(verilogWords("hex").write(object, LITTLE))).toBe("@3FFFC000\nBB00AA00\n000000CC\n");
});

test.each([rawBinary, merl, logisim()])("$name refuses to fill the memory below a high address", (codec) => {
  const write = () => codec.write(plainObject([{ at: 0xffff0000, units: [1, 2, 3, 4] }]), LITTLE);
  expect(write).toThrow(InputError);
  expect(write).toThrow("reaches address 0xFFFF0003");
});

test("a Logisim image cannot name a high address", () => {
  const { diagnostics } = logisim().read(encodeText("v3.0 hex words addressed\nffff0000: 01\n"), LITTLE);
  expect(diagnostics).toMatchObject([{ code: "past-memory", line: 2 }]);
});
