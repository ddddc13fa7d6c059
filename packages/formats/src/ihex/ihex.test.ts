import { execFileSync } from "node:child_process";
import { encodeText, latin1 } from "@asmgrade/base";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { needTools } from "../../../../tests/support/tools.ts";
import { flatten, imageOf, plainObject } from "../index.ts";
import { assertReaderSurvives, BYTES_24, imagesIn, WORDS_16, WORDS_32 } from "../testing/codecs.ts";
import { intelHex } from "./index.ts";

const END = ":00000001FF";
const written = (image, layout) => latin1(intelHex(layout).write(plainObject(image), WORDS_16));
const records = (image, layout) => written(image, layout).trimEnd().split("\n");

function read(...lines) {
  const { object, diagnostics } = intelHex().read(encodeText(lines.join("\n")), WORDS_16);
  return { image: imageOf(object), problems: diagnostics.map((d) => `${d.line}:${d.column} ${d.message}`) };
}

describe("writing", () => {
  const image = [{ at: 0x10, units: [0x1234] }];

  test("doubles addresses and puts the high byte first, unless told otherwise", () => {
    expect(written(image)).toBe(`:02002000123498\n${END}\n`);
    expect(records(image, { addresses: "word", byteOrder: "big" })[0]).toBe(":020010001234A8");
    expect(records(image, { addresses: "byte", byteOrder: "little" })[0]).toBe(":02002000341298");
  });

  test("cuts records at 16 bytes, and afresh at byte 0x10000", () => {
    const heads = records([{ at: 0x7ff6, units: Array(20).fill(0) }]).map((record) => record.slice(0, 9));
    expect(heads).toEqual([":10FFEC00", ":04FFFC00", ":02000004", ":10000000", ":04001000", ":00000001"]);
  });

  test("a sum that ends in 00 has the checksum 00", () => {
    expect(records([{ at: 0, units: [0xfe] }])[0]).toBe(":0200000000FE00");
  });
});

describe("reading", () => {
  test.each([
    ["lower case and blank lines", ["", " :02000200abcd84\r", "", END], 1, [0xabcd]],
    ["a word split between records out of order", [":01000100CD31", ":01000000AB54", END], 0, [0xabcd]],
    ["a segment base", [":020000020010EC", ":02000000ABCD86", END], 0x80, [0xabcd]],
    ["start records", [":0400000500000000F7", ":0400000300000000F9", ":02000000ABCD86", END], 0, [0xabcd]],
    ["a record that runs past offset FFFF", [":020000040000FA", ":04FFFE0000010002FC", END], 0x7fff, [1, 2]],
  ])("takes %s", (_, lines, at, units) => expect(read(...lines)).toEqual({ image: [{ at, units }], problems: [] }));

  test.each([
    [[":02000000ABCD85", END], "1:14 the checksum is 85, but should be 86"],
    [[":03000000ABCD85", END], "1:2 the count is 03, but the record holds 2 data bytes"],
    [[":02000000ABCD86"], "1:16 the end record is missing"],
    [[":02000000ABCD86", END, "more"], "3:1 text follows the end record on line 2"],
    [[":02000000ABCD86", "02000200ABCD84", END], "2:1 a record starts with `:`"],
    [[":02000000ABCD86", ":02 000200ABCD84", END], "2:4 expected a hex digit"],
    [[":02000000ABCD86", ":021000200ABCD84", END], "2:2 the record has 15 hex digits"],
    [[":02000000ABCD86", ":00000006FA", END], "2:8 the record type is 06"],
    [[":02000000ABCD86", ":0100000401FA", END], "2:1 a type 04 record holds 2 bytes"],
    [[":02000000ABCD86", ":020000040002F8", ":02000000ABCD86", END], "3:1 the record reaches address 0x10000"],
    [[":020000000000FE", ":02000000ABCD86", END], "2:1 the record overwrites what line 1 loaded"],
    [[":03000000ABCD0184", END], "1:1 only part of the word at 0x1 is given"],
  ])("reports %j and keeps the rest", (lines, problem) => {
    const { image, problems } = read(...lines);
    expect(problems).toEqual([expect.stringContaining(problem)]);
    expect(image[0].units[0]).toBe(0xabcd);
  });

  test("survives damaged files", () => {
    assertReaderSurvives(intelHex(), WORDS_16, written([{ at: 0x7ffe, units: [1, 2, 3, 4] }]));
  });
});

test.each([WORDS_16, WORDS_32, BYTES_24])("reads back what it writes for %j", (geometry) => {
  const layouts = fc.record({
    addresses: fc.constantFrom("byte", "word"),
    byteOrder: fc.constantFrom("big", "little"),
  });
  fc.assert(
    fc.property(imagesIn(geometry), layouts, (image, layout) => {
      const codec = intelHex(layout);
      const { object, diagnostics } = codec.read(codec.write(plainObject(image), geometry), geometry);
      expect([imageOf(object), diagnostics]).toEqual([image, []]);
    }),
  );
});

describe("srec_cat", () => {
  const images = fc.sample(imagesIn(WORDS_16), 15);
  const bytesOf = (units) => units.flatMap((unit) => [unit >> 8, unit & 0xff]);

  test("finds the same bytes in our files", (context) => {
    needTools(context, "srec_cat");
    for (const image of images) {
      const binary = execFileSync("srec_cat", ["-", "-intel", "-o", "-", "-binary"], { input: written(image) });
      expect(binary.toString("hex")).toBe(Buffer.from(bytesOf(flatten(image))).toString("hex"));
    }
  });

  test("writes files in which we find the same words", (context) => {
    needTools(context, "srec_cat");
    for (const [index, image] of images.entries()) {
      const inputs = image.flatMap(({ at, units }) => {
        return ["-generate", 2 * at, 2 * (at + units.length), "-repeat-data", ...bytesOf(units)];
      });
      const args = [...inputs, "-o", "-", "-intel", `-output_block_size=${1 + 3 * index}`].map(String);
      expect(read(execFileSync("srec_cat", args, { encoding: "utf8" }))).toEqual({ image, problems: [] });
    }
  });
});
