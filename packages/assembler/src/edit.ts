// Each edit rewrites part of a statement's line and parses that line again, so the rest keeps its layout and the
// result is what its printed line means. To delete, insert or swap statements, change the list that holds them.

import type { Span } from "@asmgrade/base";
import type { Dialect } from "./dialect.ts";
import { codeOf, type Statement } from "./statement.ts";
import { endOf, spanning, type Token } from "./tokens.ts";

/** Other text, read as if it stood on the same line. Diagnostics and placements give it that line. */
export function statementBeside(
  { source: { number, file, expansion } }: Statement,
  text: string,
  dialect: Dialect,
): Statement {
  return dialect.parse({ number, text, file, expansion });
}

/** With other text in the place of its head, an operand or any token. */
export function withText(statement: Statement, part: Span, text: string, dialect: Dialect): Statement {
  const line = statement.source.text;
  return statementBeside(statement, line.slice(0, part.column - 1) + text + line.slice(endOf(part)), dialect);
}

/** With other operands: in another order, say, or in another addressing mode. */
export function withOperands(statement: Statement, texts: readonly string[], dialect: Dialect): Statement {
  const { head, operands } = statement;
  const list = texts.join(dialect.separator ?? ", ");
  if (operands[0]) return withText(statement, spanning(operands[0], operands.at(-1)), list, dialect);
  return head ? withText(statement, head, `${head.text} ${list}`, dialect) : statement;
}

/** With other text, or none, from its head on. The comment goes too, as SIC could take it for an operand. */
export function withBody(statement: Statement, text: string, dialect: Dialect): Statement {
  const { head, source } = statement;
  return head ? statementBeside(statement, source.text.slice(0, head.column - 1) + text, dialect) : statement;
}

/** The line with spaces in the place of a label and its colon. */
function blanked(line: string, label: Token, { tokens }: Statement): string {
  const token = tokens.find((each) => endOf(each) >= endOf(label)) ?? label;
  const colon = token.text.includes(":") ? "" : (/^[\s,]*:/.exec(line.slice(endOf(token)))?.[0] ?? "");
  return (
    line.slice(0, token.column - 1) + " ".repeat(token.length + colon.length) + line.slice(endOf(token) + colon.length)
  );
}

/** With these labels in place of its own. */
export function withLabels(statement: Statement, names: readonly string[], dialect: Dialect): Statement {
  const { labels, head, operands, source } = statement;
  const line = labels.reduce((text, label) => blanked(text, label, statement), source.text);
  const body = head ?? operands[0];
  const start = body ? body.column - 1 : codeOf(statement).length;
  const definitions = names.map((name) => dialect.spellLabel?.(name) ?? `${name}:`);
  const words = [line.slice(0, start).trimEnd(), ...definitions].filter((word) => word !== "");
  return statementBeside(statement, `${words.join(" ")} `.padEnd(start) + line.slice(start), dialect);
}
