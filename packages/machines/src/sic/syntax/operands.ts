import { type Assembler, after, bodyOf, type HeadedStatement, type SourceOperand, spanning } from "@asmgrade/assembler";
import { quoted, textAt } from "@asmgrade/base";

/** All of a statement's operands, as they are written. */
export function operandsText({ source, operands }: HeadedStatement): string {
  return operands[0] ? textAt(source.text, spanning(operands[0], operands.at(-1))) : "";
}

/**
 * A statement's operands, of which there must be from `least` to `most`. None means that an error has been reported.
 * `syntax` shows the statement written properly.
 */
export function checkedOperands(
  asm: Assembler,
  statement: HeadedStatement,
  syntax: string,
  least = 1,
  most = least,
): readonly SourceOperand[] {
  const { head, operands } = statement;
  const empty = operands.find(({ length }) => length === 0);
  if (!empty && operands.length >= least && operands.length <= most) return operands;
  const help = `write \`${syntax}\``;
  if (operands.length === 0) asm.error(after(head), "operand-count", `${quoted(head.text)} needs an operand`, help);
  else if (empty) {
    const side = empty === operands.at(-1) ? "after" : "before";
    asm.error(after(empty), "missing-value", `nothing stands ${side} the comma`, help);
  } else {
    const message = `${quoted(head.text)} has too ${operands.length < least ? "few" : "many"} operands`;
    asm.error(operands[most] ?? after(bodyOf(statement)), "operand-count", message, help);
  }
  return [];
}
