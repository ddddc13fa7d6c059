import { type Highlighted, highlightTokens, lexer, type Token, type TokenKind } from "@asmgrade/assembler";
import { CONDITION_NAMES } from "../state.ts";

export const tokenize = lexer({ comment: /;.*/, label: /:[^\s;]*/, meta: /\.[^\s;]*/, word: /[^\s;]+/ });

export function isName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

export function isNumber(text: string): boolean {
  return /^-?\d+$/.test(text);
}

export function registerNumber(text: string): number | undefined {
  return /^r(?:[12]?\d|3[01])$/i.test(text) ? Number(text.slice(1)) : undefined;
}

export function conditionNumber(text: string): number | undefined {
  const number = CONDITION_NAMES.indexOf(text.toLowerCase());
  return number < 0 ? undefined : number;
}

/** The mark of an operand's addressing mode, or "". */
export function prefixOf({ text }: Token): string {
  return /^[#@+]/.test(text) ? text.charAt(0) : "";
}

/** The token less its first `count` characters. */
export function without(count: number, token: Token): Token {
  if (count === 0) return token;
  return { ...token, text: token.text.slice(count), column: token.column + count, length: token.length - count };
}

export function highlighter(isMnemonic: (text: string) => boolean): (line: string) => Highlighted {
  const classify = (token: Token, previous: Token | undefined): TokenKind => {
    if (token.kind === "comment" || token.kind === "label") return token.kind;
    if (token.kind === "meta") return "directive";
    const { text } = without(prefixOf(token).length, token);
    if (isNumber(text)) return "number";
    if (registerNumber(text) !== undefined) return "register";
    if (conditionNumber(text) !== undefined || (previous?.kind !== "word" && isMnemonic(text))) return "mnemonic";
    return isName(text) ? "label" : "plain";
  };
  return (text) => {
    const tokens = tokenize({ number: 1, text });
    return highlightTokens(text, tokens, (token, index) => classify(token, tokens[index - 1]));
  };
}
