import {
  type FieldValues,
  fieldLayout,
  type InstructionForm,
  InstructionTable,
  type Operand,
  type Range,
} from "@asmgrade/assembler";
import type { Cpu } from "@asmgrade/simulator";
import type { ReptileOptions } from "./options.ts";
import { ADDRESS_MASK, Z } from "./state.ts";

export type FieldName = "op" | "alu" | "unary" | "d" | "a" | "b" | "v" | "x" | "offset" | "unused";
export type Fields = FieldValues<FieldName>;

export interface Instruction extends InstructionForm<FieldName> {
  /** Its one register is written once and fills both `d` and `a`. */
  inPlace?: boolean;
  /** Runs with `cpu.pc` already at the next instruction. */
  execute(cpu: Cpu, fields: Fields): void;
}

export type Table = InstructionTable<Instruction>;

export const WORD: Range = { min: -32768, max: 65535, what: "a word" };

function register(field: FieldName, max = 7): Operand<FieldName> {
  return { field, kind: "register", range: { min: 0, max, what: "a register" } };
}

function row(group: string, syntax: string, rest: Omit<Instruction, "mnemonic" | "syntax" | "group" | "bits">) {
  const [mnemonic = syntax] = syntax.split(" ");
  const bits = rest.fields.reduce((total, field) => total + field.bits, 0);
  return { mnemonic, syntax, group, bits, ...rest };
}

function jump(mnemonic: string, op: number, isTaken: (cpu: Cpu) => boolean): Instruction {
  return row("jumps", `${mnemonic} label`, {
    fields: fieldLayout(["op", 4], ["offset", 12, "signed"]),
    fixed: { op },
    operands: [{ field: "offset", kind: "target", range: { min: -4096, max: 4095, what: "a jump's distance" } }],
    execute(cpu, { offset }) {
      if (isTaken(cpu)) cpu.pc = (cpu.pc + offset) & ADDRESS_MASK;
    },
  });
}

const SAME_IN_EVERY_ENCODING: Instruction[] = [
  row("immediates", "ldi d x", {
    fields: fieldLayout(["op", 4], ["unused", 9], ["d", 3], ["x", 16]),
    fixed: { op: 1 },
    operands: [register("d"), { field: "x", kind: "number", range: WORD }],
    execute: (cpu, { d, x }) => cpu.set(d, x),
  }),
  row("memory", "ld d a", {
    fields: fieldLayout(["op", 4], ["unused", 6], ["a", 3], ["d", 3]),
    fixed: { op: 2 },
    operands: [register("d"), register("a")],
    execute: (cpu, { d, a }) => cpu.set(d, cpu.load(cpu.get(a) & ADDRESS_MASK)),
  }),
  row("memory", "st a v", {
    fields: fieldLayout(["op", 4], ["unused", 3], ["v", 3], ["a", 3], ["d", 3]),
    fixed: { op: 3 },
    operands: [register("a"), register("v")],
    execute: (cpu, { a, v }) => cpu.store(cpu.get(a) & ADDRESS_MASK, cpu.get(v)),
  }),
  jump("jz", 4, (cpu) => cpu.get(Z) === 1),
  jump("jmp", 5, () => true),
];

const ALU_CODES: Record<ReptileOptions["encoding"], Partial<Record<string, number>>> = {
  // One-source operations share ALU code 7, and these are their codes in the `unary` field.
  hardware: { add: 0, sub: 1, and: 2, or: 3, xor: 4, not: 0, mov: 1, inc: 2, dec: 3 },
  listing: { add: 0, sub: 1, and: 2, or: 3, xor: 4, not: 5, inc: 6, dec: 7 },
  skeleton: { add: 0, sub: 1, and: 2, or: 3, xor: 4, not: 5, mov: 6, inc: 7, dec: 8 },
};

const HARDWARE_BINARY = fieldLayout(["op", 4], ["alu", 3], ["a", 3], ["b", 3], ["d", 3]);
const HARDWARE_UNARY = fieldLayout(["op", 4], ["alu", 3], ["unary", 3], ["a", 3], ["d", 3]);
const HANDOUT_BINARY = fieldLayout(["op", 4], ["alu", 4], ["b", 2], ["a", 3], ["d", 3]);
const HANDOUT_UNARY = fieldLayout(["op", 4], ["alu", 4], ["unused", 2], ["a", 3], ["d", 3]);

function setResult(cpu: Cpu, d: number, result: number): void {
  cpu.set(d, result);
  cpu.set(Z, Number((result & 0xffff) === 0));
}

function aluOperations({ encoding, not }: ReptileOptions): Instruction[] {
  const isHardware = encoding === "hardware";
  const codes = ALU_CODES[encoding];
  const binary = (group: string, name: string, apply: (a: number, b: number) => number): Instruction =>
    row(group, `${name} d a b`, {
      fields: isHardware ? HARDWARE_BINARY : HANDOUT_BINARY,
      fixed: { op: 7, alu: codes[name] },
      operands: [register("d"), register("a"), register("b", isHardware ? 7 : 3)],
      execute: (cpu, { d, a, b }) => setResult(cpu, d, apply(cpu.get(a), cpu.get(b))),
    });
  const unary = (group: string, name: string, apply: (a: number) => number, inPlace = false): Instruction =>
    row(group, inPlace ? `${name} d` : `${name} d a`, {
      fields: isHardware ? HARDWARE_UNARY : HANDOUT_UNARY,
      fixed: isHardware ? { op: 7, alu: 7, unary: codes[name] } : { op: 7, alu: codes[name] },
      operands: inPlace ? [register("d")] : [register("d"), register("a")],
      inPlace,
      execute: (cpu, { d, a }) => setResult(cpu, d, apply(cpu.get(a))),
    });
  return [
    binary("arithmetic", "add", (a, b) => a + b),
    binary("arithmetic", "sub", (a, b) => a - b),
    binary("logic", "and", (a, b) => a & b),
    binary("logic", "or", (a, b) => a | b),
    binary("logic", "xor", (a, b) => a ^ b),
    unary("logic", "not", (a) => (not === "logical" ? Number(a === 0) : ~a)),
    unary("moves", "mov", (a) => a),
    unary("arithmetic", "inc", (a) => a + 1, true),
    unary("arithmetic", "dec", (a) => a - 1, true),
  ].filter(({ mnemonic }) => codes[mnemonic] !== undefined);
}

/** Words that run although no source spells them. They come last, as `zero` takes what the ALU's others leave. */
const UNNAMED: Instruction[] = [
  row("unnamed", "nop", {
    fields: fieldLayout(["op", 4], ["unused", 12]),
    fixed: { op: 0 },
    operands: [],
    unnamed: true,
    execute() {},
  }),
  row("unnamed", "zero d", {
    fields: fieldLayout(["op", 4], ["unused", 9], ["d", 3]),
    fixed: { op: 7 },
    operands: [register("d")],
    unnamed: true,
    execute: (cpu, { d }) => setResult(cpu, d, 0),
  }),
];

export function instructionTable(options: ReptileOptions): Table {
  return new InstructionTable([...SAME_IN_EVERY_ENCODING, ...aluOperations(options), ...UNNAMED]);
}

/** The instruction that starts with the word `first`, and all its bits. `second` is asked for only by `ldi`. */
export function matchWords(
  table: Table,
  first: number,
  second: () => number | undefined,
): { form: Instruction; word: number } | undefined {
  const form = table.match(first, 16) ?? table.match(first << 16, 32);
  if (form?.bits !== 32) return form && { form, word: first };
  const value = second();
  return value === undefined ? undefined : { form, word: first * 0x10000 + value };
}

/** The fields that source fills, given a value for each operand in turn. */
export function operandFields(
  form: Instruction,
  valueFor: (operand: Operand<FieldName>, index: number) => number | undefined,
): Partial<Fields> {
  const fields: Partial<Fields> = {};
  for (const [index, operand] of form.operands.entries()) fields[operand.field] = valueFor(operand, index);
  if (form.inPlace) fields.a = fields.d;
  return fields;
}
