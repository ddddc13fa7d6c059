import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeText } from "../text.ts";
import { readSymbols } from "./index.ts";

function read(text, style = { radix: 16, typed: true }) {
  const { symbols, diagnostics } = readSymbols(encodeText(text), style);
  return { symbols: Object.fromEntries(symbols), problems: diagnostics.map(({ line }) => line) };
}

test.each([
  "LOOP = 002A",
  "LOOP:\t0x2a",
  "LOOP 2Ah ; start",
  "| LOOP | 2A |",
  "LOOP;2A",
  "LOOP -> $2A",
  "Label Value\n---\nLOOP,2A",
])("%j gives LOOP the value 0x2A", (text) => expect(read(text)).toEqual({ symbols: { LOOP: 42 }, problems: [] }));

test("a second value for a name is an error, on its own line or beside the first", () => {
  expect(read("A 1\nA 2\nB 3 4\n")).toEqual({ symbols: { A: 1 }, problems: [2, 3] });
});

test("a program's table may hold nothing else", () => {
  expect(read("Symbol table\nloop 12\nend 1c\n", { radix: 10 })).toEqual({ symbols: { loop: 12 }, problems: [1, 3] });
});

test("any table reads back, in either base", () => {
  const table = fc.dictionary(fc.stringMatching(/^[A-Za-z][A-Za-z0-9]{0,8}$/), fc.integer(), { noNullPrototype: true });
  fc.assert(
    fc.property(table, fc.constantFrom(10, 16), (symbols, radix) => {
      const text = Object.entries(symbols).map(([name, value]) => `${name} ${value.toString(radix)}\n`);
      expect(read(text.join(""), { radix })).toEqual({ symbols, problems: [] });
    }),
  );
});
