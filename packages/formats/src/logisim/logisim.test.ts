import { encodeText, InputError, latin1 } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { imageOf, plainObject } from "../index.ts";
import { assertReaderSurvives, WORDS_16 } from "../testing/codecs.ts";
import { logisim } from "./index.ts";

const geometry = { ...WORDS_16, size: 4096 };

function read(text) {
  const { object, diagnostics } = logisim().read(encodeText(text), geometry);
  const problems = diagnostics.map(({ severity, line, column, message }) => `${severity} ${line}:${column} ${message}`);
  return { words: imageOf(object)[0]?.units ?? [], problems };
}

test("writes every word from address 0, and run lengths only when asked", () => {
  const object = plainObject([{ at: 4, units: [0xab, 0xab] }]);
  expect(latin1(logisim().write(object, geometry))).toBe("v2.0 raw\n0000\n0000\n0000\n0000\n00ab\n00ab\n");
  expect(latin1(logisim({ writeRunLengths: true }).write(object, geometry))).toBe("v2.0 raw\n4*0000\n00ab\n00ab\n");
});

test("refuses to write past the end of memory", () => {
  expect(() => logisim().write(plainObject([{ at: 4096, units: [1] }]), geometry)).toThrow(InputError);
});

test.each([
  ["v2.0 raw\r\n1 aB\t00000C\r\n", [1, 0xab, 12]],
  ["v2.0 raw\n10*10", Array(10).fill(16)],
  ["v2.0 raw\n0*5 7#8\n# 9\n", [7]],
  ["v2.0 raw\n4096*1", Array(4096).fill(1)],
  ["v2.0 raw", []],
])("reads %j", (text, words) => expect(read(text)).toEqual({ words, problems: [] }));

test.each([
  ["1 2", [1, 2], "warning 1:1 there is no `v2.0 raw` line"],
  ["v2.0 raw\nabcde", [0xbcde], "warning 2:1 `abcde` is wider than 16 bits"],
  ["v2.0 raw\n-2", [0xfffe], "warning 2:1 `-2` is wider"],
  [`v2.0 raw\n${"f".repeat(400)}1`, [0xfff1], "cuts it to `fff1`"],
  ["v2.0 raw \n1", [1], "error 1:1 the first line must be exactly"],
  ["V2.0 raw\n1", [1], "error 1:1 the first line must be exactly"],
  ["v2.0 raw 1\n2", [1, 2], "error 1:1 the first line must be exactly"],
  ["\nv2.0 raw\n1", [1], "error 2:1 `v2.0 raw` must be the very first line"],
  ["\uFEFFv2.0 raw\n1", [1], "error 1:1 Logisim refuses a header with a byte-order mark"],
  ["v2.0 raw\n1 0x2 3", [1, 0, 3], "error 2:3 expected a hex value, found `0x2`"],
  ["v2.0 raw\n1, 2", [0, 2], "error 2:1 expected a hex value"],
  ["v2.0 raw\na*1", [0], "error 2:1 expected a hex value"],
  ["v2.0 raw\n4096*0 0", Array(4096).fill(0), "error 2:8 this goes past the end of memory"],
  ["v2.0 raw\n99999999999999999999*3", Array(4096).fill(3), "error 2:1 this goes past the end of memory"],
  ["", [], "error 1:1 the file is empty"],
])("reports %j and keeps what it can", (text, words, problem) => {
  expect(read(text)).toEqual({ words, problems: [expect.stringContaining(problem)] });
});

test("reads back what it writes", () => {
  const runs = fc.array(fc.tuple(fc.nat(6), fc.nat(0xffff)));
  fc.assert(
    fc.property(runs, fc.boolean(), (pairs, writeRunLengths) => {
      const words = pairs.flatMap(([count, value]) => Array(count).fill(value));
      const bytes = logisim({ writeRunLengths }).write(plainObject([{ at: 0, units: words }]), geometry);
      expect(read(latin1(bytes))).toEqual({ words, problems: [] });
    }),
  );
});

test("survives damaged files", () => assertReaderSurvives(logisim(), geometry, "v2.0 raw\n1000 4000*0 # gap\n5fff\n"));

test.each([
  "v3.0 hex words addressed\n000: 1001 0005\n002: 0000 5fff\n",
  "v3.0 hex words addressed\n3: 5fff  remark\n0x000: 1001 5 # remark\n1000: 0 0\n",
  "v3.0 hex words plain\n1001 0005\n0000 5fff\n",
  "V3.0 hex words\r\n0: 1001 5 0 5fff\r\n",
  "v3.0 hex bytes plain big-endian\n1001000500005fff\n",
  "v3.0 hex bytes plain little-endian\n01 10 05 00 0000ff5f\n",
  "v3.0 hex bytes addressed big-endian\n000: 10010005\n006: 5fff\n",
  "v3.0 hex bytes addressed little-endian\n000: 01100500\n004: 0000ff5f\n",
])("reads Logisim-evolution's %j", (text) =>
  expect(read(text)).toEqual({ words: [0x1001, 5, 0, 0x5fff], problems: [] }),
);

test.each([
  ["v3.0 ascii\nab", "error 1:1 `v3.0 ascii` is not a form of Logisim-evolution's image"],
  ["v3.0 hex words plain\n12345", "error 2:1 `12345` is not a word of 16 bits"],
  ["v3.0 hex bytes plain\n123", "error 2:1 `123` is not whole bytes"],
  ["v3.0 hex words addressed\nfff: 1 2", "error 2:8 this goes past the end of memory"],
])("refuses %j with one error", (text, problem) =>
  expect(read(text).problems).toEqual([expect.stringContaining(problem)]),
);

test("a student's assembler may not write Logisim-evolution's forms", () => {
  const { diagnostics } = logisim().read(encodeText("v3.0 hex words plain\n1\n"), geometry, "printed");
  expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining("must be `v2.0 raw`") }]);
});

test.each(["words", "bytes"])("survives a damaged image of %s", (size) =>
  assertReaderSurvives(logisim(), geometry, `v3.0 hex ${size} addressed\n000: 1001 0005\nffe: 5fff\n`),
);
