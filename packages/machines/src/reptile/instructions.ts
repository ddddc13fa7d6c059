import {
  type FieldValues,
  fieldLayout,
  type InstructionForm,
  InstructionTable,
  type Operand,
  type Range,
} from "@asmgrade/assembler";
import type { Operations, Value } from "@asmgrade/simulator";
import type { ReptileOptions } from "./options.ts";
import { ADDRESS_MASK, Z } from "./state.ts";

export type FieldName = "op" | "alu" | "unary" | "d" | "a" | "b" | "v" | "x" | "offset" | "unused";
export type Fields = FieldValues<FieldName>;

export interface Instruction extends InstructionForm<FieldName> {
  /** Its one register is written once and fills both `d` and `a`. */
  inPlace?: boolean;
  meaning(m: Operations, fields: Fields): void;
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

function jump(mnemonic: string, op: number, isTaken: (m: Operations) => Value): Instruction {
  return row("jumps", `${mnemonic} label`, {
    fields: fieldLayout(["op", 4], ["offset", 12, "signed"]),
    fixed: { op },
    operands: [{ field: "offset", kind: "target", range: { min: -4096, max: 4095, what: "a jump's distance" } }],
    meaning: (m, { offset }) => m.when(isTaken(m), () => m.jump((m.next + offset) & ADDRESS_MASK)),
  });
}

const SAME_IN_EVERY_ENCODING: Instruction[] = [
  row("immediates", "ldi d x", {
    fields: fieldLayout(["op", 4], ["unused", 9], ["d", 3], ["x", 16]),
    fixed: { op: 1 },
    operands: [register("d"), { field: "x", kind: "number", range: WORD }],
    meaning: (m, { d, x }) => m.set(d, x),
  }),
  row("memory", "ld d a", {
    fields: fieldLayout(["op", 4], ["unused", 6], ["a", 3], ["d", 3]),
    fixed: { op: 2 },
    operands: [register("d"), register("a")],
    meaning: (m, { d, a }) => m.set(d, m.load(m.and(m.get(a), ADDRESS_MASK))),
  }),
  row("memory", "st a v", {
    fields: fieldLayout(["op", 4], ["unused", 3], ["v", 3], ["a", 3], ["d", 3]),
    fixed: { op: 3 },
    operands: [register("a"), register("v")],
    meaning: (m, { a, v }) => m.store(m.and(m.get(a), ADDRESS_MASK), m.get(v)),
  }),
  jump("jz", 4, (m) => m.get(Z)),
  jump("jmp", 5, () => 1),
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

function setResult(m: Operations, d: number, result: Value): void {
  m.set(d, result);
  m.set(Z, m.equal(m.and(result, 0xffff), 0));
}

function aluOperations({ encoding, not }: ReptileOptions): Instruction[] {
  const isHardware = encoding === "hardware";
  const codes = ALU_CODES[encoding];
  const binary = (group: string, name: string, operator: "add" | "subtract" | "and" | "or" | "xor"): Instruction =>
    row(group, `${name} d a b`, {
      fields: isHardware ? HARDWARE_BINARY : HANDOUT_BINARY,
      fixed: { op: 7, alu: codes[name] },
      operands: [register("d"), register("a"), register("b", isHardware ? 7 : 3)],
      meaning: (m, { d, a, b }) => setResult(m, d, m[operator](m.get(a), m.get(b))),
    });
  const unary = (
    group: string,
    name: string,
    apply: (m: Operations, a: Value) => Value,
    inPlace = false,
  ): Instruction =>
    row(group, inPlace ? `${name} d` : `${name} d a`, {
      fields: isHardware ? HARDWARE_UNARY : HANDOUT_UNARY,
      fixed: isHardware ? { op: 7, alu: 7, unary: codes[name] } : { op: 7, alu: codes[name] },
      operands: inPlace ? [register("d")] : [register("d"), register("a")],
      inPlace,
      meaning: (m, { d, a }) => setResult(m, d, apply(m, m.get(a))),
    });
  return [
    binary("arithmetic", "add", "add"),
    binary("arithmetic", "sub", "subtract"),
    binary("logic", "and", "and"),
    binary("logic", "or", "or"),
    binary("logic", "xor", "xor"),
    unary("logic", "not", (m, a) => (not === "logical" ? m.equal(a, 0) : m.xor(a, -1))),
    unary("moves", "mov", (_, a) => a),
    unary("arithmetic", "inc", (m, a) => m.add(a, 1), true),
    unary("arithmetic", "dec", (m, a) => m.subtract(a, 1), true),
  ].filter(({ mnemonic }) => codes[mnemonic] !== undefined);
}

/** Words that run although no source spells them. They come last, as `zero` takes what the ALU's others leave. */
const UNNAMED: Instruction[] = [
  row("unnamed", "nop", {
    fields: fieldLayout(["op", 4], ["unused", 12]),
    fixed: { op: 0 },
    operands: [],
    unnamed: true,
    meaning() {},
  }),
  row("unnamed", "zero d", {
    fields: fieldLayout(["op", 4], ["unused", 9], ["d", 3]),
    fixed: { op: 7 },
    operands: [register("d")],
    unnamed: true,
    meaning: (m, { d }) => setResult(m, d, 0),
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
