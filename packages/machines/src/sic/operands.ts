import type { FieldValues } from "@asmgrade/assembler";
import { signed } from "@asmgrade/base";
import type { Cpu } from "@asmgrade/simulator";
import { FLOAT_BYTES, floatBits, floatValue } from "./float.ts";
import { B, CC_SHIFT, ccIndex, EQUAL, F, GREATER, LESS, PC, SW, WORD_MASK, X } from "./state.ts";

export type FieldName = "op" | "r1" | "r2" | "n" | "i" | "x" | "b" | "p" | "e" | "disp" | "address";
/** An instruction has only the fields of its format. */
export type Fields = Partial<FieldValues<FieldName>>;

export const isImmediate = ({ n, i }: Fields) => n === 0 && i === 1;
export const isIndirect = ({ n, i }: Fields) => n === 1 && i === 0;

/** Why no machine can run an instruction with these addressing bits, if none can. */
export function addressingFault(fields: Fields): string | undefined {
  if (fields.b && fields.p) return "is both base-relative and PC-relative";
  if (fields.e && (fields.b || fields.p)) return "is format 4, which cannot be relative";
  return fields.x && fields.n !== fields.i ? "is indexed as well as immediate or indirect" : undefined;
}

/** Where the operand is, or its value when immediate. `cpu.pc` is already past the instruction. */
export function operandAddress(cpu: Cpu, fields: Fields): number {
  let target = fields.address ?? fields.disp ?? 0;
  if (fields.p) target = cpu.pc + signed(target, 12);
  if (fields.b) target += cpu.get(B);
  if (fields.x) target += cpu.get(X);
  target &= WORD_MASK;
  return isIndirect(fields) ? cpu.load(target) : target;
}

/** Signed. */
export function wordOperand(cpu: Cpu, fields: Fields): number {
  const address = operandAddress(cpu, fields);
  return signed(isImmediate(fields) ? address : cpu.load(address), 24);
}

export function byteOperand(cpu: Cpu, fields: Fields): number {
  const address = operandAddress(cpu, fields);
  return isImmediate(fields) ? address & 0xff : cpu.load(address, 1);
}

export function floatOperand(cpu: Cpu, fields: Fields): number {
  const address = operandAddress(cpu, fields);
  return isImmediate(fields) ? address : floatValue(cpu.load(address, FLOAT_BYTES));
}

export function getFloat(cpu: Cpu): number {
  return floatValue(cpu.get(F));
}

export function setFloat(cpu: Cpu, value: number): void {
  cpu.set(F, floatBits(value) ?? cpu.fault("the result is too large for a floating-point number"));
}

/** Any register, by its format 2 number, as a signed word. */
export function getWord(cpu: Cpu, register: number): number {
  if (register === PC) return cpu.pc;
  if (register === SW) return cpu.get(ccIndex(cpu)) << CC_SHIFT;
  return signed(register === F ? Math.trunc(getFloat(cpu)) : cpu.get(register), 24);
}

export function setWord(cpu: Cpu, register: number, value: number): void {
  if (register === PC) cpu.pc = value & WORD_MASK;
  else if (register === F) setFloat(cpu, signed(value, 24));
  else if (register === SW) cpu.set(ccIndex(cpu), [LESS, GREATER].find((cc) => (value >> CC_SHIFT) & cc) ?? EQUAL);
  else cpu.set(register, value);
}
