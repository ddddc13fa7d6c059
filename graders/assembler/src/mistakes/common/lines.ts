import {
  type Dialect,
  type SourceOperand,
  type Statement,
  type Token,
  type TokenKind,
  withBody,
  withText,
} from "@asmgrade/assembler";

/** A parsed line, with the parts of it that mistakes look at. */
export interface Line {
  dialect: Dialect;
  statement: Statement;
  text: string;
  /** Its mnemonic or directive; empty when it has none. */
  head: string;
  /** The registers, numbers, names and strings in its operands: `4($1)` has two. */
  terms: Token[];
}

/** Lines count from 1. */
export type LineReader = (number: number) => Line;

function termsOf(operand: SourceOperand): readonly Token[] {
  // Where a minus sign is an operator, a negative number is parsed as an expression.
  if (operand.kind === "expression" && /^-\d\w*$/.test(operand.text)) return [{ ...operand, kind: "number" }];
  return operand.parts?.filter(({ kind }) => kind !== "punctuation") ?? [operand];
}

export function readLine(dialect: Dialect, text: string): Line {
  const statement = dialect.parse({ number: 1, text });
  return { dialect, statement, text, head: statement.head?.text ?? "", terms: statement.operands.flatMap(termsOf) };
}

export function hasOperand({ terms }: Line, wanted: TokenKind, pattern = /(?:)/): boolean {
  return terms.some(({ kind, text }) => kind === wanted && pattern.test(text));
}

/** The line with each term of these kinds rewritten. */
export function respelled(line: Line, kinds: readonly TokenKind[], rewrite: (text: string) => string): string {
  // From the right, so that an edit moves no term that is still to come.
  return line.terms.reduceRight((edited, term) => {
    const text = kinds.includes(term.kind) ? rewrite(term.text) : term.text;
    return text === term.text ? edited : withText(edited, term, text, line.dialect);
  }, line.statement).source.text;
}

/** The line up to its head. */
export function withoutBody({ statement, dialect }: Line): string {
  return withBody(statement, "", dialect).source.text;
}

export function isLoneLabel({ statement: { labels, head, operands } }: Line): boolean {
  return labels.length > 0 && !head && operands.length === 0;
}

export function registersIn({ terms }: Line): string[] {
  return terms.filter(({ kind }) => kind === "register").map(({ text }) => text);
}
