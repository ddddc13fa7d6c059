import { type Span, textAt } from "@asmgrade/base";
import { type SourceLine, spanning, type Token } from "./tokens.ts";

/** An operand as it is written. Its text and span include its mark; its kind and value are those of what follows. */
export interface SourceOperand extends Token {
  /** What chooses its addressing mode, such as `#` or `@`. */
  mark?: string;
  /** The offset and base of a `memory` operand, or all the tokens of an operand that may be an `expression`. */
  parts?: readonly Token[];
}

/**
 * One line, parsed by itself. Any text parses: what is wrong with it is reported when it is assembled.
 * Nothing changes a statement once it is parsed, so any number of assemblies can share it.
 */
export interface Statement {
  source: SourceLine;
  /** All of the line before its comment, in order, with its punctuation. */
  tokens: readonly Token[];
  /** The names that it defines, without their colons. */
  labels: readonly Token[];
  /** Its mnemonic or directive, or whatever stands in that place. */
  head: Token | undefined;
  operands: readonly SourceOperand[];
  comment: Token | undefined;
}

export type HeadedStatement = Statement & { head: Token };

export function hasHead(statement: Statement): statement is HeadedStatement {
  return statement.head !== undefined;
}

/** From its head to the end of its operands. */
export function bodyOf({ head, tokens }: HeadedStatement): Span {
  return spanning(head, tokens[tokens.length - 1]);
}

export function writtenBody(statement: Statement): string {
  return hasHead(statement) ? textAt(statement.source.text, bodyOf(statement)) : "";
}

/** Takes the comment off the end of a line's tokens. */
export function takeComment(tokens: Token[]): Token | undefined {
  return tokens.at(-1)?.kind === "comment" ? tokens.pop() : undefined;
}

/** The token at `index`, with a name there marked as a mnemonic. */
export function headAt(tokens: readonly Token[], index: number): Token | undefined {
  const head = tokens[index];
  if (head?.kind === "symbol") head.kind = "mnemonic";
  return head;
}

/** Marks a token as a register, if it has a register's number. */
export function markRegister(token: Token, number: number | undefined): void {
  if (number === undefined) return;
  token.kind = "register";
  token.value = number;
}

/** Its line without the comment. */
export function codeOf({ source, comment }: Statement): string {
  return comment ? source.text.slice(0, comment.column - 1) : source.text;
}

export function writtenLine({ source }: Statement): string {
  return source.written ?? source.text;
}

/** The source that statements make. Those that were not edited give back their lines exactly. */
export function printStatements(statements: readonly Statement[]): string {
  return statements.map((statement) => `${writtenLine(statement)}\n`).join("");
}
