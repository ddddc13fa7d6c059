import { encodeText, latin1 } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { flatten, imageOf, plainObject } from "../index.ts";
import { assertReaderSurvives, BYTES_24, imagesIn, WORDS_16, WORDS_32 } from "../testing/codecs.ts";
import { verilogWords } from "./index.ts";

function read(text, radix = "hex") {
  const { object, diagnostics } = verilogWords(radix).read(encodeText(text), WORDS_16);
  return { words: flatten(imageOf(object)), problems: diagnostics.map((d) => `${d.line}:${d.column} ${d.message}`) };
}

test("writes whole words from address 0", () => {
  const object = plainObject([{ at: 1, units: [0xa5] }]);
  expect(latin1(verilogWords("hex").write(object, WORDS_16))).toBe("0000\n00A5\n");
  expect(latin1(verilogWords("binary").write(object, WORDS_16))).toBe("0000000000000000\n0000000010100101\n");
  expect(latin1(verilogWords("hex").write(object, BYTES_24))).toBe("00A500\n");
});

test.each([
  ["a B_c // 1\r\n/* 2\n3 */ 4", "hex", [0xa, 0xbc, 4]],
  ["1 @3 2", "hex", [1, 0, 0, 2]],
  ["0010 0011", "hex", [0x10, 0x11]],
  ["0010 0011", "binary", [2, 3]],
  ["0000_0000_0000_0101", "hex", [5]],
  ["1 /*// 2 */ 3 /**/ 4", "hex", [1, 3, 4]],
  ["1 /* 2 //*/ 3", "hex", [1, 3]],
  ["1 /* 2 /*/ 3", "hex", [1, 3]],
])("reads %j as %s", (text, radix, words) => expect(read(text, radix)).toEqual({ words, problems: [] }));

test.each([
  ["1 0x2 3", "1:3 expected hex digits with no prefix, found `0x2`"],
  ["1\n12345", "2:1 `12345` is wider than a word of 16 bits"],
  ["1 @g", "1:3 expected `@` and a hex word number"],
  ["1 @10000 2", "1:10 this word lies past the end of memory"],
  ["1 /* 2", "1:3 this comment is never closed"],
])("reports %j and keeps the rest", (text, problem) => {
  expect(read(text).problems).toEqual([expect.stringContaining(problem)]);
  expect(read(text).words[0]).toBe(1);
});

test.each([WORDS_16, WORDS_32, BYTES_24])("reads back what it writes for %j", (shape) => {
  const geometry = { ...shape, size: 120 };
  fc.assert(
    fc.property(imagesIn(geometry), fc.constantFrom("hex", "binary"), (image, radix) => {
      const codec = verilogWords(radix);
      const { object, diagnostics } = codec.read(codec.write(plainObject(image), geometry), geometry);
      const units = flatten(image);
      while (units.length % geometry.unitsPerWord !== 0) units.push(0);
      expect([flatten(imageOf(object)), diagnostics]).toEqual([units, []]);
    }),
  );
});

test("survives damaged files", () => {
  assertReaderSurvives(verilogWords("hex"), WORDS_16, "// boot\n1234 abcd\n@fffe /* top */ 1 2\n");
});
