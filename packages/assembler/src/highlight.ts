import type { Dialect } from "./dialect.ts";
import { endOf, type TokenKind } from "./tokens.ts";

type Colour = "label" | "mnemonic" | "directive" | "register" | "number" | "string" | "comment" | "plain";

/** A line cut up for display. Joined, the texts are the line. */
export type Highlighted = [colour: Colour, text: string][];

const COLOURS: Partial<Record<TokenKind, Colour>> = {
  label: "label",
  symbol: "label",
  mnemonic: "mnemonic",
  keyword: "mnemonic",
  directive: "directive",
  register: "register",
  number: "number",
  string: "string",
  comment: "comment",
};

export function highlight(text: string, dialect: Dialect): Highlighted {
  const { tokens, comment } = dialect.parse({ number: 1, text });
  const pieces: Highlighted = [];
  let done = 0;
  for (const token of comment ? [...tokens, comment] : tokens) {
    const colour = COLOURS[token.kind];
    if (!colour) continue;
    if (token.column - 1 > done) pieces.push(["plain", text.slice(done, token.column - 1)]);
    pieces.push([colour, token.text]);
    done = endOf(token);
  }
  if (done < text.length) pieces.push(["plain", text.slice(done)]);
  return pieces;
}
