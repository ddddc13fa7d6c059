// The tokens are cut by hand, as this is where a long source spends its time.

import {
  endOf,
  headAt,
  type SourceLine,
  type SourceOperand,
  type Statement,
  type Token,
  type TokenKind,
  takeComment,
  tokenIn,
} from "@asmgrade/assembler";

/** The classes of character, as bits. */
const [SPACE, LETTER, DIGIT, HEX_DIGIT, WORDLIKE] = [1, 2, 4, 8, 16];

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const bit = (pattern: RegExp, flag: number) => (pattern.test(String.fromCharCode(code)) ? flag : 0);
  return bit(/\s/, SPACE) | bit(/[a-z]/i, LETTER) | bit(/\d/, DIGIT) | bit(/[\da-f]/i, HEX_DIGIT) | bit(/\w/, WORDLIKE);
});

/** Beyond ASCII, all counts as part of a word, so that `résumé` is one invalid token. */
function classAt(text: string, index: number): number {
  if (index >= text.length) return 0;
  const code = text.charCodeAt(index);
  return code < CLASSES.length ? (CLASSES[code] ?? 0) : WORDLIKE;
}

/** The end of the run of `classes` at `start`. */
function skip(text: string, start: number, classes: number): number {
  let index = start;
  while (classAt(text, index) & classes) index++;
  return index;
}

function decimal(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = 10 * value + (text.charCodeAt(index) & 15);
  return value;
}

/**
 * A token that ends in a run of `classes` from `body`. The course's scanner cuts `12ab` into a number and a name,
 * which no line allows; kept whole, it makes a better message.
 */
function wordToken(kind: TokenKind, line: SourceLine, start: number, body: number, classes: number): Token {
  const end = skip(line.text, body, classes);
  const wordEnd = skip(line.text, end, WORDLIKE);
  const token = tokenIn(line, end > body && end === wordEnd ? kind : "invalid", start, wordEnd);
  if (token.kind === "register") token.value = decimal(line.text, body, end);
  else if (token.kind === "number") token.value = Number(token.text) + 0;
  return token;
}

function tokenAt(line: SourceLine, start: number): Token {
  const { text } = line;
  const first = text[start];
  const next = start + 1;
  if (first === "$") return wordToken("register", line, start, next, DIGIT);
  if (first === "," || first === "(" || first === ")") return tokenIn(line, "punctuation", start, next);
  const classes = classAt(text, start);
  if (classes & LETTER) return wordToken("symbol", line, start, start, LETTER | DIGIT);
  if (first === "0" && text.startsWith("x", next)) return wordToken("number", line, start, next + 1, HEX_DIGIT);
  if (classes & WORDLIKE) return wordToken("number", line, start, start, DIGIT);
  if (first === "-") return wordToken("number", line, start, next, DIGIT);
  if (first === ";") return tokenIn(line, "comment", start, text.length);
  const end = first === "." ? skip(text, next, LETTER) : next;
  return tokenIn(line, end > next ? "directive" : "invalid", start, end);
}

/** A name that touches a colon is one `label` token, which leaves the colon out. */
function tokenize(line: SourceLine): Token[] {
  const { text } = line;
  const tokens: Token[] = [];
  for (let index = skip(text, 0, SPACE); index < text.length; index = skip(text, index, SPACE)) {
    const token = tokenAt(line, index);
    index += token.length;
    if (token.kind === "symbol" && index < text.length && text[index] === ":") {
      token.kind = "label";
      index++;
    }
    tokens.push(token);
  }
  return tokens;
}

/** The operands from the token at `start` on. `offset($s)` is one. */
function operandsFrom(line: SourceLine, tokens: readonly Token[], start: number): SourceOperand[] {
  const operands: SourceOperand[] = [];
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token || token.kind === "punctuation") continue;
    const base = index + 3 < tokens.length && tokens[index + 1]?.text === "(" && tokens[index + 2];
    const close = base && tokens[index + 3];
    if (close && close.text === ")") {
      const memory: SourceOperand = tokenIn(line, "memory", token.column - 1, endOf(close));
      memory.parts = [token, base];
      operands.push(memory);
      index += 3;
    } else operands.push(token);
  }
  return operands;
}

/** `label: label: head operand, offset($s) ; comment`. Whatever stands before a colon is meant as a label. */
export function parse(source: SourceLine): Statement {
  const tokens = tokenize(source);
  const comment = takeComment(tokens);
  const labels: Token[] = [];
  let index = 0;
  for (let token = tokens[0]; token; token = tokens[index]) {
    if (token.kind !== "label" && tokens[index + 1]?.text !== ":") break;
    labels.push(token);
    index += token.kind === "label" ? 1 : 2;
  }
  const operands = operandsFrom(source, tokens, index + 1);
  return { source, tokens, labels, head: headAt(tokens, index), operands, comment };
}
