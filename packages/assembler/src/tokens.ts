import type { Span } from "@asmgrade/base";

/** What a stretch of a line is. `label` defines a name and `symbol` uses one; `location` is the location counter. */
export type TokenKind =
  | "label"
  | "mnemonic"
  | "directive"
  | "register"
  | "number"
  | "symbol"
  | "keyword"
  | "string"
  | "location"
  | "memory"
  | "expression"
  | "punctuation"
  | "comment"
  | "invalid";

export interface Token extends Span {
  kind: TokenKind;
  text: string;
  /** Of a number, a register or a keyword that is spelt rightly. Too many digits give a value out of any range. */
  value: number | undefined;
}

/** Where text came from. */
export type Origin = Pick<Span, "file" | "expansion">;

export interface SourceLine extends Origin {
  number: number;
  text: string;
  /** The line as its file has it, before pasted characters were replaced. */
  written?: string;
}

/** Spans of the main source lack both keys, as a long source keeps a span for each line. */
function from<Place extends Span>({ file, expansion }: Origin, span: Place): Place {
  return file === undefined && expansion === undefined ? span : { ...span, file, expansion };
}

/** The token from one index of a line's text to another. */
export function tokenIn(line: SourceLine, kind: TokenKind, start: number, end: number): Token {
  const text = line.text.slice(start, end);
  return from(line, { kind, text, value: undefined, line: line.number, column: start + 1, length: end - start });
}

/** Part of a token, by indexes of its text. */
export function partOf(token: Token, start: number, end = token.length): Token {
  const { kind, text, value, line, column } = token;
  return from(token, { kind, text: text.slice(start, end), value, line, column: column + start, length: end - start });
}

/** The index in its line's text just past a span. */
export function endOf({ column, length }: Span): number {
  return column - 1 + length;
}

/** From the start of one span to the end of another on the same line. */
export function spanning(first: Span, last: Span = first): Span {
  return from(first, { line: first.line, column: first.column, length: last.column + last.length - first.column });
}

/** Where something that is missing after `span` should be. */
export function after(span: Span): Span {
  return from(span, { line: span.line, column: span.column + span.length, length: 1 });
}

/** For a message about `about` that names another place: "line 3", with its file if that is another. */
export function lineName({ line, file }: Span, about: Span): string {
  return file === about.file ? `line ${line}` : `line ${line} of ${file ?? "the main source"}`;
}

/** Decimal with either sign, `0x` or `0b`. */
const USUAL_NUMBERS = /^(?:[+-]?\d+|0x[\da-f]+|0b[01]+)$/i;

/** `spelling` matches the numbers of a language, which are some of the usual ones. */
export function numberValue(text: string, spelling: RegExp): number | undefined {
  // The sum turns -0 into 0.
  return spelling.test(text) ? Number(text) + 0 : undefined;
}

/** What is `ignored` only separates tokens, as white space does. */
type Rules = Partial<Record<TokenKind | "ignored", RegExp>>;

/**
 * Cuts a line, or the part of it between two indexes, into tokens. At each place the first rule that matches wins,
 * and a character that no rule takes is `invalid`. Patterns must not capture.
 */
export function lexer(
  rules: Rules,
  numbers = USUAL_NUMBERS,
): (line: SourceLine, start?: number, end?: number) => Token[] {
  const kinds = Object.keys(rules) as (keyof Rules)[];
  const groups = Object.values(rules).map(({ source }) => `(${source})`);
  const pattern = new RegExp(`${groups.join("|")}|\\S`, "gsu");
  return (line, start = 0, end = line.text.length) => {
    const text = line.text.slice(0, end);
    const tokens: Token[] = [];
    pattern.lastIndex = start;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      let rule = 0;
      while (rule < kinds.length && match[rule + 1] === undefined) rule++;
      const kind = kinds[rule] ?? "invalid";
      if (kind === "ignored") continue;
      const token = tokenIn(line, kind, match.index, pattern.lastIndex);
      if (kind === "number") token.value = numberValue(token.text, numbers);
      tokens.push(token);
    }
    return tokens;
  };
}
