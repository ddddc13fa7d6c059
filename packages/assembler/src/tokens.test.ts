import { expect, test } from "vitest";
import { after, lexer, partOf, spanning } from "./index.ts";

const text = " 12ab\t🙂 x";
const tokenize = lexer({ number: /\d+/, label: /\w+/ });
const tokens = tokenize({ number: 7, text });

test("the first rule that matches wins, and a whole unknown character is invalid", () => {
  const found = tokens.map(({ kind, text, column }) => `${column} ${kind} ${text}`);
  expect(found).toEqual(["2 number 12", "4 label ab", "7 invalid 🙂", "10 label x"]);
});

test("spans", () => {
  expect(spanning(tokens[0], tokens[1])).toEqual({ line: 7, column: 2, length: 4 });
  expect(after(tokens[1])).toEqual({ line: 7, column: 6, length: 1 });
});

test("every span made from a token keeps its file and expansion", () => {
  const origin = { file: "macros.asm", expansion: { line: 3, column: 1, length: 4 } };
  const [token] = tokenize({ number: 7, text, ...origin });
  for (const span of [token, spanning(token), after(token), partOf(token, 1)]) expect(span).toMatchObject(origin);
});

test("a number has a value only when it is spelt as the language allows", () => {
  const numbers = lexer({ number: /\S+/ })({ number: 1, text: "010 -0 +7 0x1F 0b11 -0x1 1e3" });
  expect(numbers.map(({ value }) => value)).toEqual([10, 0, 7, 31, 3, undefined, undefined]);
});
