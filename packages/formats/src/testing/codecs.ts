import { encodeText } from "@asmgrade/base";
import fc from "fast-check";
import { expect } from "vitest";
import { imageEnd, imageOf, toImage } from "../index.ts";

export const WORDS_16 = { unitBits: 16, unitsPerWord: 1, size: 0x10000 };
export const WORDS_32 = { unitBits: 32, unitsPerWord: 1, size: 0x10000 };
export const BYTES_24 = { unitBits: 8, unitsPerWord: 3, size: 0x20000 };

/** A few stretches, often across the middle of memory, where Intel HEX needs a new upper address. */
export function imagesIn({ unitBits, size }) {
  const at = fc.oneof(
    fc.nat(size - 40),
    fc.nat(20).map((back) => size / 2 - back),
  );
  const units = fc.array(fc.integer({ min: 0, max: 2 ** unitBits - 1 }), { minLength: 1, maxLength: 40, size: "max" });
  return fc.array(fc.record({ at, units }), { minLength: 1, maxLength: 4 }).map(toImage);
}

/** The text with a few stretches cut out, doubled or overwritten. */
export function mutationsOf(text) {
  const inserted = fc.oneof(
    fc.string({ unit: "binary", maxLength: 3 }),
    fc.string({ maxLength: 3 }),
    fc.constantFrom("\n", " ", "99999999999999999999", "-"),
  );
  const edit = fc.record({ at: fc.nat(text.length), cut: fc.nat(6), insert: inserted, double: fc.boolean() });
  const apply = (now, { at, cut, insert, double }) =>
    now.slice(0, at + (double ? cut : 0)) + (double ? now.slice(at) : insert + now.slice(at + cut));
  return fc.array(edit, { minLength: 1, maxLength: 6 }).map((edits) => edits.reduce(apply, text));
}

/** Whatever the damage, the reader returns, and what it returns fits the memory. */
export function assertReaderSurvives(codec, geometry, text) {
  fc.assert(
    fc.property(fc.oneof(mutationsOf(text).map(encodeText), fc.uint8Array()), (bytes) => {
      const { object, diagnostics } = codec.read(bytes, geometry);
      const image = imageOf(object);
      const fits = (unit) => Number.isInteger(unit) && unit >= 0 && unit < 2 ** geometry.unitBits;
      expect(imageEnd(image)).toBeLessThanOrEqual(geometry.size);
      expect(image.every(({ units }) => units.every(fits))).toBe(true);
      expect(diagnostics.filter(({ line, column }) => !(line >= 1 && column >= 1))).toEqual([]);
    }),
  );
}
