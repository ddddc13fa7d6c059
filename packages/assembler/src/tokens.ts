import type { Span } from "@asmgrade/base";

export type TokenKind = "label" | "mnemonic" | "directive" | "register" | "number" | "string" | "comment" | "plain";

/** A line cut up for display. Joined, the texts are the line. */
export type Highlighted = [kind: TokenKind, text: string][];

export interface Token<Kind extends string = string> extends Span {
  kind: Kind;
  text: string;
}

export interface SourceLine {
  number: number;
  text: string;
}

export type Lexer<Kind extends string> = (line: SourceLine) => Token<Kind | "stray">[];

/**
 * At each place the first rule that matches wins. White space only separates tokens, and a character that no
 * rule takes becomes a `stray` token. Patterns must not capture.
 */
export function lexer<Kind extends string>(rules: Record<Kind, RegExp>): Lexer<Kind> {
  const kinds = Object.keys(rules) as Kind[];
  const pattern = new RegExp(`${kinds.map((kind) => `(${rules[kind].source})`).join("|")}|\\S`, "gsu");
  return ({ number, text }) => {
    const tokens: Token<Kind | "stray">[] = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      let rule = 0;
      while (rule < kinds.length && match[rule + 1] === undefined) rule++;
      const kind = kinds[rule] ?? "stray";
      tokens.push({ kind, text: match[0], line: number, column: match.index + 1, length: match[0].length });
    }
    return tokens;
  };
}

/** From the start of one span to the end of another on the same line. */
export function spanning(first: Span, last: Span = first): Span {
  return { line: first.line, column: first.column, length: last.column + last.length - first.column };
}

/** Where something that is missing after `span` should be. */
export function after(span: Span): Span {
  return { line: span.line, column: span.column + span.length, length: 1 };
}

export function highlightTokens<T extends Span>(
  text: string,
  tokens: readonly T[],
  classify: (token: T, index: number) => TokenKind,
): Highlighted {
  const pieces: Highlighted = [];
  let done = 0;
  for (const [index, token] of tokens.entries()) {
    const kind = classify(token, index);
    if (kind === "plain") continue;
    const start = token.column - 1;
    if (start > done) pieces.push(["plain", text.slice(done, start)]);
    done = start + token.length;
    pieces.push([kind, text.slice(start, done)]);
  }
  if (done < text.length) pieces.push(["plain", text.slice(done)]);
  return pieces;
}
