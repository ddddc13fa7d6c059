import { type Highlighted, highlightTokens, type SourceLine, type Token, type TokenKind } from "@asmgrade/assembler";
import { classAt, DIGIT, HEX_DIGIT, LETTER, SPACE, skip, WORDLIKE } from "../characters.ts";
import type { Punctuation } from "../instructions.ts";

/** A `label` is a name that touches a colon; its text leaves the colon out. `invalid` is no token of the language. */
type Kind = "name" | "label" | "directive" | "register" | "decimal" | "hex" | Punctuation | "invalid";

export type MipsToken = Token<Kind>;

function token(kind: Kind, { number, text }: SourceLine, start: number, end: number): MipsToken {
  return { kind, text: text.slice(start, end), line: number, column: start + 1, length: end - start };
}

/**
 * A token that ends in a run of `classes` from `body`. The course's scanner cuts `12ab` into a number and a name,
 * which no line allows; kept whole, it makes a better message.
 */
function wordToken(kind: Kind, line: SourceLine, start: number, body: number, classes: number): MipsToken {
  const end = skip(line.text, body, classes);
  const wordEnd = skip(line.text, end, WORDLIKE);
  return token(end > body && end === wordEnd ? kind : "invalid", line, start, wordEnd);
}

function tokenAt(line: SourceLine, start: number): MipsToken {
  const first = line.text.charAt(start);
  const next = start + 1;
  if (first === "," || first === "(" || first === ")") return token(first, line, start, next);
  if (first === "$") return wordToken("register", line, start, next, DIGIT);
  const classes = classAt(line.text, start);
  if (classes & LETTER) return wordToken("name", line, start, start, LETTER | DIGIT);
  if (first === "0" && line.text.startsWith("x", next)) return wordToken("hex", line, start, next + 1, HEX_DIGIT);
  if (classes & WORDLIKE) return wordToken("decimal", line, start, start, DIGIT);
  if (first === "-") return wordToken("decimal", line, start, next, DIGIT);
  const end = first === "." ? skip(line.text, next, LETTER) : next;
  return token(end > next ? "directive" : "invalid", line, start, end);
}

/** The tokens before any comment. Written by hand, as this is where a long source spends its time. */
export function tokenize(line: SourceLine): MipsToken[] {
  const { text } = line;
  const tokens: MipsToken[] = [];
  for (let index = skip(text, 0, SPACE); index < text.length && text[index] !== ";"; index = skip(text, index, SPACE)) {
    const found = tokenAt(line, index);
    index += found.length;
    if (found.kind === "name" && index < text.length && text[index] === ":") {
      found.kind = "label";
      index++;
    }
    tokens.push(found);
  }
  return tokens;
}

const COLOURS: Partial<Record<Kind, TokenKind>> = {
  name: "label",
  label: "label",
  directive: "directive",
  register: "register",
  decimal: "number",
  hex: "number",
};

export function highlight(text: string): Highlighted {
  const [code = ""] = text.split(";", 1);
  const tokens = tokenize({ number: 1, text: code });
  const head = tokens.find(({ kind }) => kind !== "label");
  const pieces = highlightTokens(code, tokens, (found) =>
    found === head && found.kind === "name" ? "mnemonic" : (COLOURS[found.kind] ?? "plain"),
  );
  return code === text ? pieces : [...pieces, ["comment", text.slice(code.length)]];
}
