import type { FieldValues } from "@asmgrade/assembler";
import { signed } from "@asmgrade/base";
import { type Cpu, JUMPED_TO_ITSELF, type Operations, type Value } from "@asmgrade/simulator";
import { floatBits, floatValue } from "./float.ts";
import { B, CC_SHIFT, EQUAL, F, GREATER, LESS, PC, SW, WORD_MASK, X } from "./state.ts";

export type FieldName = "op" | "r1" | "r2" | "n" | "i" | "x" | "b" | "p" | "e" | "disp" | "address";
/** An instruction has only the fields of its format. */
export type Fields = Partial<FieldValues<FieldName>>;

/** What a meaning is told. `cc` is the number of the condition code, in which the two machines differ. */
export type Operands = FieldValues<Exclude<FieldName, "op" | "e" | "disp"> | "cc">;

export const isImmediate = ({ n, i }: Fields) => n === 0 && i === 1;
export const isIndirect = ({ n, i }: Fields) => n === 1 && i === 0;

/** Why no machine can run an instruction with these addressing bits, if none can. */
export function addressingFault(fields: Fields): string | undefined {
  if (fields.b && fields.p) return "is both base-relative and PC-relative";
  if (fields.e && (fields.b || fields.p)) return "is format 4, which cannot be relative";
  return fields.x && fields.n !== fields.i ? "is indexed as well as immediate or indirect" : undefined;
}

/** The same keys for every format, which keeps meanings fast. `address` is the displacement in format 3. */
export function operandsOf(fields: Fields, cc: number): Operands {
  const { r1 = 0, r2 = 0, n = 0, i = 0, x = 0, b = 0, p = 0, disp = 0, address = disp } = fields;
  return { r1, r2, n, i, x, b, p, address, cc };
}

/** Where the operand is, or its value when immediate. */
export function operandAddress(m: Operations, fields: Operands): Value {
  let target: Value = fields.p ? m.next + signed(fields.address, 12) : fields.address;
  if (fields.b) target = m.add(target, m.get(B));
  if (fields.x) target = m.add(target, m.get(X));
  target = m.and(target, WORD_MASK);
  return isIndirect(fields) ? m.load(target) : target;
}

/** Signed. */
export function wordOperand(m: Operations, fields: Operands): Value {
  const address = operandAddress(m, fields);
  return m.signExtend(isImmediate(fields) ? address : m.load(address), 24);
}

export function byteOperand(m: Operations, fields: Operands): Value {
  const address = operandAddress(m, fields);
  return isImmediate(fields) ? m.and(address, 0xff) : m.load(address, 1);
}

export function getFloat(cpu: Cpu): number {
  return floatValue(cpu.get(F));
}

export function setFloat(cpu: Cpu, value: number): void {
  cpu.set(F, floatBits(value) ?? cpu.fault("the result is too large for a floating-point number"));
}

/** An instruction that jumps to itself runs, and then halts with `stop`. */
export function haltIfStuck(m: Operations, target: Value, stop = JUMPED_TO_ITSELF): void {
  m.when(m.equal(target, m.address), () => m.callOut((cpu) => (cpu.halted = stop)));
}

/** Any register, by its format 2 number, as a signed word. */
export function getWord(m: Operations, { cc }: Operands, register: number): Value {
  if (register === PC) return m.next;
  if (register === SW) return m.shiftLeft(m.get(cc), CC_SHIFT);
  return m.signExtend(register === F ? m.callOut((cpu) => Math.trunc(getFloat(cpu))) : m.get(register), 24);
}

export function setWord(m: Operations, { cc }: Operands, register: number, value: Value): void {
  if (register === PC) {
    const target = m.and(value, WORD_MASK);
    haltIfStuck(m, target);
    m.jump(target);
  } else if (register === SW) {
    const has = (code: number) => m.and(value, code << CC_SHIFT);
    m.set(cc, m.select(has(LESS), LESS, m.select(has(GREATER), GREATER, EQUAL)));
  } else if (register === F) m.callOut(setFloat, m.signExtend(value, 24));
  else m.set(register, value);
}
