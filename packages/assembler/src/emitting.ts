// Steps and errors that the emitters of several machines share.

import { counted, quoted } from "@asmgrade/base";
import type { Assembler } from "./assembler.ts";
import type { FieldValues, InstructionForm, Range } from "./instruction-table.ts";
import type { HeadedStatement, SourceOperand } from "./statement.ts";
import { after, spanning, type Token } from "./tokens.ts";

/** Help for the texts that a pattern fits. The first row that fits wins. */
export type Advice = readonly (readonly [applies: RegExp, help: string])[];

export function adviceOn(text: string, advice: Advice): string | undefined {
  return advice.find(([applies]) => applies.test(text))?.[1];
}

/** What a word can hold, read as either signed or unsigned. */
export function wordRange(bits: number): Range {
  return { min: -(2 ** (bits - 1)), max: 2 ** bits - 1, what: "a word" };
}

/** A statement's operands, or none if it lacks `count` of them. That is an error, which ends at the token `last`. */
export function countedOperands(
  asm: Assembler,
  { head, operands, tokens }: HeadedStatement,
  count: number,
  syntax: string,
  last: Token = tokens.at(-1) ?? head,
): readonly SourceOperand[] {
  if (operands.length === count) return operands;
  const extra = operands[count];
  const message = `${quoted(head.text)} takes ${counted(count, "operand")}, found ${operands.length}`;
  asm.error(extra ? spanning(extra, last) : after(last), "operand-count", message, `write \`${syntax}\``);
  return [];
}

export interface FieldReader<Form extends InstructionForm> {
  /** The value of the field that one of a form's operands fills. Undefined means that an error has been reported. */
  field(form: Form, operand: Form["operands"][number], written: SourceOperand, at: number): number | undefined;
}

/** The fields that the operands of the instruction at `at` fill. */
export function readFields<Form extends InstructionForm>(
  reader: FieldReader<Form>,
  form: Form,
  operands: readonly SourceOperand[],
  at: number,
): Partial<FieldValues> {
  const fields: Partial<FieldValues> = {};
  for (let index = 0; index < operands.length; index++) {
    const operand = form.operands[index];
    const written = operands[index];
    if (operand && written) fields[operand.field] = reader.field(form, operand, written, at);
  }
  return fields;
}

/** `what` the name is: "label". */
export function reportMissingColon(asm: Assembler, name: Token, what: string): void {
  asm.error(name, "missing-colon", `the ${what} ${quoted(name.text)} has no colon`, `write ${quoted(`${name.text}:`)}`);
}

export function reportUnknownHead(asm: Assembler, head: Token, help: string | undefined): void {
  const what = head.text.startsWith(".") ? "directive" : "instruction";
  asm.error(head, `unknown-${what}`, `unknown ${what} ${quoted(head.text)}`, help);
}
