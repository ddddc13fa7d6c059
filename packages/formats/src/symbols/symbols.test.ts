import { encodeText } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SourceIndex } from "../listing/index.ts";
import { readSymbols, readTypedSymbols } from "./index.ts";

const summary = ({ rows, diagnostics }) => ({
  symbols: Object.fromEntries(rows.map(({ name, value }) => [name, value])),
  problems: diagnostics.map(({ line }) => line),
});

const printed = (text, style) => summary(readSymbols(encodeText(text), style));

function typed(text, names = ["LOOP"], radix = 16) {
  const symbolNamed = (name) => (names.includes(name) ? { name, lines: [7] } : undefined);
  const rules = {
    radix,
    wordBits: 32,
    source: new SourceIndex([]),
    symbolNamed,
    isKnown: () => false,
    required: names,
  };
  return summary(readTypedSymbols(encodeText(text), rules));
}

test.each([
  "LOOP = 002A",
  "LOOP:\t0x2a",
  "LOOP 2Ah ; start",
  "| LOOP | 2A |",
  "LOOP;2A",
  "LOOP -> $2A",
  "LOOP-2A",
  "002A LOOP",
  "LOOP 7 2A R",
  "LOOP = 42 = 0x2A",
  "Label Value\n---\nLOOP,2A",
])("%j gives LOOP the value 0x2A", (text) => expect(typed(text)).toEqual({ symbols: { LOOP: 42 }, problems: [] }));

test.each(["LOOP -2", "LOOP = -2", "LOOP: - 2", "LOOP - -2", "LOOP,-2"])("%j is negative", (text) =>
  expect(typed(text).symbols).toEqual({ LOOP: -2 }),
);

test("a second value beside the first is an error", () => {
  expect(typed("A 1\nB 3 4\n", ["A", "B"])).toEqual({ symbols: { A: 1, B: 3 }, problems: [2] });
});

test("a program's table may hold nothing else", () => {
  expect(printed("Symbol table\nloop 12\nend 1c\n", { radix: 10 })).toEqual({
    symbols: { loop: 12 },
    problems: [1, 3],
  });
});

test("where the separator is given, a program's row is exactly a name, that and a value", () => {
  const text = "a 12\nb  12\nc: 12\nd\t12\n e 12\nf 0xc\ng 12 \n";
  expect(printed(text, { radix: 10, separator: " " })).toEqual({ symbols: { a: 12 }, problems: [2, 3, 4, 5, 6, 7] });
});

test("any table reads back, in either base, printed or typed", () => {
  const table = fc.dictionary(fc.stringMatching(/^[A-Za-z][A-Za-z0-9]{0,8}$/), fc.integer(), { noNullPrototype: true });
  fc.assert(
    fc.property(table, fc.constantFrom(10, 16), (symbols, radix) => {
      const rows = Object.entries(symbols).map(([name, value]) => `${name} ${value.toString(radix)}\n`);
      expect(printed(rows.join(""), { radix })).toEqual({ symbols, problems: [] });
      expect(typed(rows.join(""), Object.keys(symbols), radix)).toEqual({ symbols, problems: [] });
    }),
  );
});
