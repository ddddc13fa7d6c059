import { expect, test } from "vitest";
import { after, highlightTokens, lexer, spanning } from "./index.ts";

const text = " 12ab\t🙂 x";
const tokens = lexer({ number: /\d+/, label: /\w+/ })({ number: 7, text });

test("the first rule that matches wins, and a whole unknown character is a stray", () => {
  const found = tokens.map(({ kind, text, column }) => `${column} ${kind} ${text}`);
  expect(found).toEqual(["2 number 12", "4 label ab", "7 stray 🙂", "10 label x"]);
});

test("spans", () => {
  expect(spanning(tokens[0], tokens[1])).toEqual({ line: 7, column: 2, length: 4 });
  expect(after(tokens[1])).toEqual({ line: 7, column: 6, length: 1 });
});

test("highlighting keeps all of the line", () => {
  const pieces = highlightTokens(text, tokens, ({ kind }) => (kind === "stray" ? "plain" : kind));
  expect(pieces.map((piece) => piece.join(":"))).toEqual([
    "plain: ",
    "number:12",
    "label:ab",
    "plain:\t🙂 ",
    "label:x",
  ]);
});
