import { type Assembler, after, type Token } from "@asmgrade/assembler";
import { quoted, type Span } from "@asmgrade/base";
import { type OperandToken, operandTokens } from "./parse.ts";

/** A line that has a mnemonic. */
export interface SourceStatement {
  label: Token | undefined;
  mnemonic: Token;
  operand: Token | undefined;
  span: Span;
}

/** What stands between the commas of an operand. Its text is the whole of it. */
export interface Item extends Token {
  tokens: OperandToken[];
}

/** The item made of some of a field's tokens; undefined when there are none. */
export function itemOf(field: Token, tokens: OperandToken[]): Item | undefined {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return undefined;
  const text = field.text.slice(first.column - field.column, last.column + last.length - field.column);
  return { kind: "item", line: first.line, column: first.column, length: text.length, text, tokens };
}

/** Undefined means that an error has been reported. `syntax` shows the statement written properly. */
export function listItems(asm: Assembler, statement: SourceStatement, syntax: string): Item[] | undefined {
  const { mnemonic, operand } = statement;
  if (!operand) {
    asm.error(after(mnemonic), "operand-count", `${quoted(mnemonic.text)} needs an operand`, `write \`${syntax}\``);
    return undefined;
  }
  const items: Item[] = [];
  let tokens: OperandToken[] = [];
  for (const token of [...operandTokens(operand), undefined]) {
    if (token && token.text !== ",") {
      tokens.push(token);
      continue;
    }
    const item = itemOf(operand, tokens);
    if (!item) {
      asm.error(
        token ?? after(operand),
        "missing-value",
        `nothing stands ${token ? "before" : "after"} the comma`,
        `write \`${syntax}\``,
      );
      return undefined;
    }
    items.push(item);
    tokens = [];
  }
  return items;
}

/** Like `listItems`, for a statement that takes from `least` to `most` of them. */
export function someItems(
  asm: Assembler,
  statement: SourceStatement,
  syntax: string,
  least = 1,
  most = least,
): Item[] | undefined {
  const items = listItems(asm, statement, syntax);
  if (!items || (items.length >= least && items.length <= most)) return items;
  const message = `${quoted(statement.mnemonic.text)} has too ${items.length < least ? "few" : "many"} operands`;
  asm.error(items[most] ?? after(statement.span), "operand-count", message, `write \`${syntax}\``);
  return undefined;
}
