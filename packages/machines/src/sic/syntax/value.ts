import type { Assembler, Block, Token } from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";

export interface Value {
  /** Imports count as 0, and so do the starts of unplaced blocks. */
  number: number;
  /** The relative terms, added up with their signs: 0 is absolute and 1 is an address. */
  relative: number;
  imports: { name: string; subtract: boolean }[];
  /** In pass 1: how many times the start of each block, not yet known, is part of the value. */
  unplaced: Map<Block, number> | undefined;
}

export function absolute(number: number): Value {
  return { number, relative: 0, imports: [], unplaced: undefined };
}

/** Changes `left`, so that a long sum costs no more than its length. */
export function addTo(left: Value, right: Value, sign: 1 | -1): Value {
  left.number += sign * right.number;
  left.relative += sign * right.relative;
  for (const { name, subtract } of right.imports) left.imports.push({ name, subtract: subtract !== sign < 0 });
  for (const [block, count] of right.unplaced ?? []) {
    left.unplaced ??= new Map();
    const total = (left.unplaced.get(block) ?? 0) + sign * count;
    if (total === 0) left.unplaced.delete(block);
    else left.unplaced.set(block, total);
  }
  return left;
}

/** Undefined means that an error has been reported. */
export function applyOperator(asm: Assembler, operator: Token, left: Value, right: Value): Value | undefined {
  if (operator.text === "+" || operator.text === "-") return addTo(left, right, operator.text === "+" ? 1 : -1);
  const sides = [left, right];
  if (sides.some(({ relative, imports }) => relative !== 0 || imports.length > 0)) {
    const message = `${quoted(operator.text)} needs absolute values, but one side is an address`;
    return asm.error(operator, "not-absolute", message, "the distance between two labels is absolute: `(LAST-FIRST)`");
  }
  if (sides.some(({ unplaced }) => unplaced?.size)) {
    const message = "the distance between two blocks is not known until END, but it is needed before that";
    return asm.error(operator, "wrong-block", message);
  }
  // The sums turn -0 into 0.
  if (operator.text === "*") return absolute(left.number * right.number + 0);
  if (right.number === 0) return asm.error(operator, "division-by-zero", "division by zero");
  return absolute(Math.trunc(left.number / right.number) + 0);
}
