import { encodeText } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { rawBinary } from "./binary/index.ts";
import { intelHex } from "./ihex/index.ts";
import { codecByHeader, plainObject } from "./index.ts";
import { logisim } from "./logisim/index.ts";
import { merl } from "./merl/index.ts";
import { s2Object } from "./s2-object/index.ts";
import { sicObject } from "./sic-object/index.ts";
import { BYTES_24, WORDS_16, WORDS_32 } from "./testing/codecs.ts";
import { verilogWords } from "./words/index.ts";

const BYTES_32 = { ...BYTES_24, unitsPerWord: 4 };
const FORMATS = [
  [intelHex(), WORDS_16],
  [logisim(), WORDS_16],
  [verilogWords("hex"), WORDS_16],
  [s2Object, WORDS_32],
  [sicObject, BYTES_24],
  [merl, BYTES_32],
  [rawBinary, BYTES_32],
];
const CODECS = FORMATS.map(([codec]) => codec);

test("a file's header names the format that wrote it, and no other", () => {
  const units = fc.array(fc.nat(255), { minLength: 1 });
  fc.assert(
    fc.property(fc.constantFrom(...FORMATS), fc.nat(40), units, ([codec, geometry], at, units) => {
      const bytes = codec.write(plainObject([{ at, units }]), geometry);
      expect(codecByHeader(CODECS, bytes)).toBe(codec.hasHeader && codec);
    }),
  );
});

test.each([
  [":021440040001A5\n:00000001FF\n", "error", "the address field of a type 04 record is 0000, found 1440"],
  [":000280017D\n", "error", "the address field of a type 01 record is 0000, found 0280"],
  [":0100000100FE\n", "error", "a type 01 record holds no data, found 1 byte"],
  [":020000021000EC\n:00000001FF\n", "warning", "a type 02 record has no place here"],
])("a loader takes %j, but it is no right answer", (text, severity, message) => {
  const read = (answer) => intelHex().read(encodeText(text), WORDS_16, answer).diagnostics;
  expect(read()).toEqual([]);
  expect(read("printed")).toMatchObject([{ severity, message }]);
});
