import {
  headAt,
  lexer,
  markRegister,
  type SourceLine,
  type Statement,
  type Token,
  takeComment,
} from "@asmgrade/assembler";
import type { Table } from "../instructions.ts";

export const THIN_DIRECTIVES = [".org", ".word", ".end"];
export const ALL_DIRECTIVES = [...THIN_DIRECTIVES, ".equ", ".move_word"];

const tokenize = lexer({
  comment: /;.*/,
  directive: /\.[A-Za-z_]\w*/,
  symbol: /[A-Za-z_]\w*/,
  number: /[+-]?\d\w*/,
  punctuation: /[:,]/,
  location: /\*/,
});

export function registerNumber({ text }: Token): number | undefined {
  if (/^r[\da-f]$/i.test(text)) return Number.parseInt(text.slice(1), 16);
  return /^r1[0-5]$/i.test(text) ? Number(text.slice(1)) : undefined;
}

function isKnown({ text }: Token, table: Table): boolean {
  const name = text.toLowerCase();
  return table.named(name).length > 0 || ALL_DIRECTIVES.includes(name);
}

/** How many tokens the line's label takes. One that lacks its colon is still read as a label. */
function labelLength([first, second]: readonly Token[], table: Table): number {
  if (second?.text === ":") return 2;
  return first?.kind === "symbol" && second && !isKnown(first, table) && isKnown(second, table) ? 1 : 0;
}

/** `label: head operand, operand ; comment` */
export function parse(source: SourceLine, table: Table): Statement {
  const tokens = tokenize(source);
  const comment = takeComment(tokens);
  const start = labelLength(tokens, table);
  const labels = tokens.slice(0, Math.min(start, 1));
  if (labels[0]?.kind === "symbol") labels[0].kind = "label";
  const operands = tokens.slice(start + 1).filter(({ kind }) => kind !== "punctuation");
  for (const operand of operands) markRegister(operand, registerNumber(operand));
  return { source, tokens, labels, head: headAt(tokens, start), operands, comment };
}
