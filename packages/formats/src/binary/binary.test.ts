import { encodeText } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { flatten, imageOf, plainObject, toImage } from "../index.ts";
import { rawBinary } from "./index.ts";

const GEOMETRY = { unitBits: 8, unitsPerWord: 4, size: 64 };

test("gaps and a last part of a word are written as zeros", () => {
  expect([...rawBinary.write(plainObject([{ at: 2, units: [1, 2, 3] }]), GEOMETRY)]).toEqual([0, 0, 1, 2, 3, 0, 0, 0]);
});

test("any bytes give their whole words, and an error unless that is all of them", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 80, size: "max" }), (bytes) => {
      const { object, diagnostics } = rawBinary.read(bytes, GEOMETRY);
      const kept = Math.min(bytes.length & ~3, GEOMETRY.size);
      expect(rawBinary.write(object, GEOMETRY)).toEqual(bytes.slice(0, kept));
      expect(diagnostics.map(({ column }) => column)).toEqual(kept === bytes.length ? [] : [kept + 1]);
    }),
  );
});

test("an empty file is an empty program", () => {
  expect(imageOf(rawBinary.read(new Uint8Array(), GEOMETRY).object)).toEqual([]);
});

test("digits in place of bytes are recognised", () => {
  expect(rawBinary.read(encodeText("03e00008\n"), GEOMETRY).diagnostics[0].help).toContain("looks like text");
});

test("segments in any order, overlapping or empty, are written as the image that they load", () => {
  const segment = fc.record({ at: fc.nat(40), units: fc.array(fc.nat(255), { maxLength: 6 }) });
  fc.assert(
    fc.property(fc.array(segment), (segments) => {
      const loaded = flatten(toImage(segments));
      const padding = Array(-loaded.length & 3).fill(0);
      expect([...rawBinary.write(plainObject(segments), GEOMETRY)]).toEqual([...loaded, ...padding]);
    }),
  );
});
