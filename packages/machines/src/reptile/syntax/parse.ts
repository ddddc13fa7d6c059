import { lexer, markRegister, type SourceLine, type Statement, type Token, takeComment } from "@asmgrade/assembler";
import { nearest } from "@asmgrade/base";

// A word runs to the next separator whatever it holds, so that an error can quote all of it.
const tokenize = lexer(
  {
    comment: /(?:\/\/|[#;]).*/,
    ignored: /,/,
    punctuation: /:/,
    directive: /\.[^\s,:;#/]*/,
    number: /[+-]?\d[^\s,:;#/]*/,
    symbol: /[^\s,:;#/]+/,
  },
  /^(?:-?\d+|0x[\da-f]+)$/i,
);

/** All of them, also one that the chosen encoding lacks: none may be a name. */
export const MNEMONICS = "ldi ld st jz jmp add sub and or xor not mov inc dec".split(" ");
const MNEMONIC = new RegExp(`^(?:${MNEMONICS.join("|")})$`, "i");

export function isMnemonic(token: Token | undefined): boolean {
  return token !== undefined && MNEMONIC.test(token.text);
}

export function isName({ text }: Token): boolean {
  return /^[A-Za-z]\w*$/.test(text);
}

export function isSpace(token: Token | undefined): boolean {
  return token?.kind === "directive" && token.text.toLowerCase() === ".space";
}

function registerNumber({ text }: Token): number | undefined {
  return /^r?[0-7]$/i.test(text) ? Number(text.slice(-1)) : undefined;
}

/** How many of an instruction's operands are registers. Only its place tells a register from a number or a name. */
function registerCount(head: Token | undefined): number {
  if (head?.kind !== "mnemonic" || /^j/i.test(head.text)) return 0;
  return head.text.toLowerCase() === "ldi" ? 1 : 3;
}

function looksLikeJump({ text }: Token): boolean {
  return /^(?:j[a-z]{0,3}|b[a-z]{1,2}|call|goto)$/i.test(text) || nearest(text, MNEMONICS) === "jmp";
}

/**
 * How many tokens the line's label takes. In a correct line the first word is a label whenever it is no mnemonic;
 * the rest decides which word of a wrong line to blame: `mul` in `mul 1 2 3`, but `halt` in `end halt`.
 */
function labelLength([first, second, third]: readonly Token[]): number {
  if (!first || (first.kind === "directive" && !isSpace(first))) return 0;
  if (second?.text === ":") return 2;
  if (isMnemonic(first)) return Number(isMnemonic(second) && third !== undefined);
  if (!second || isMnemonic(second)) return Number(first.kind !== "directive");
  if (!isName(second) || registerNumber(second) !== undefined) return 0;
  return Number(isName(first) && (third !== undefined || !looksLikeJump(first)));
}

/** `label head operand operand // comment`, where the label may have a colon. A variable, `name: 42`, has no head. */
export function parse(source: SourceLine): Statement {
  const tokens = tokenize(source);
  const comment = takeComment(tokens);
  const start = labelLength(tokens);
  const labels = tokens.slice(0, Math.min(start, 1));
  if (labels[0]?.kind === "symbol") labels[0].kind = "label";
  const head = start === 2 && tokens[start]?.kind === "number" ? undefined : tokens[start];
  if (head && isMnemonic(head)) head.kind = "mnemonic";
  const operands = tokens.slice(head ? start + 1 : start);
  for (const operand of operands.slice(0, registerCount(head))) markRegister(operand, registerNumber(operand));
  return { source, tokens, labels, head, operands, comment };
}
