import {
  type FieldValues,
  fieldLayout,
  type InstructionForm,
  InstructionTable,
  type Operand,
  type Range,
} from "@asmgrade/assembler";
import type { Cpu } from "@asmgrade/simulator";
import { loadWord, storeWord } from "./access.ts";
import { HI, LINK, LO } from "./state.ts";

export type FieldName = "op" | "s" | "t" | "d" | "zero" | "fn" | "i";
export type Fields = FieldValues<FieldName>;

/** Runs with `cpu.pc` already past the instruction. */
type Execute = (cpu: Cpu, fields: Fields) => void;

export type Punctuation = "," | "(" | ")";

export interface Instruction extends InstructionForm<FieldName> {
  /** What follows the mnemonic, a token each. */
  shape: readonly (Operand<FieldName> | Punctuation)[];
  execute: Execute;
}

const REGISTER_FORM = fieldLayout(["op", 6], ["s", 5], ["t", 5], ["d", 5], ["zero", 5], ["fn", 6]);
const IMMEDIATE_FORM = fieldLayout(["op", 6], ["s", 5], ["t", 5], ["i", 16, "signed"]);

const REGISTER: Range = { min: 0, max: 31, what: "a register" };
const D: Operand<FieldName> = { field: "d", kind: "register", range: REGISTER };
const S: Operand<FieldName> = { field: "s", kind: "register", range: REGISTER };
const T: Operand<FieldName> = { field: "t", kind: "register", range: REGISTER };
const OFFSET: Operand<FieldName> = {
  field: "i",
  kind: "number",
  range: { min: -32768, max: 32767, what: "an offset" },
};
const TARGET: Operand<FieldName> = {
  field: "i",
  kind: "target",
  range: { ...OFFSET.range, what: "a branch's offset" },
};

/** An instruction's operands with their punctuation, each spelt by `show`. */
export function showOperands(shape: Instruction["shape"], show: (operand: Operand<FieldName>) => string): string {
  return shape.map((part) => (typeof part === "string" ? part.replace(",", ", ") : show(part))).join("");
}

function placeholder({ kind, field }: Operand): string {
  if (kind === "register") return `$${field}`;
  return kind === "target" ? "label" : "offset";
}

/** A field that is neither an operand nor part of the code must be 0. */
function row(
  group: string,
  mnemonic: string,
  shape: Instruction["shape"],
  code: Partial<Fields>,
  execute: Execute,
): Instruction {
  const fields = code.op === undefined ? REGISTER_FORM : IMMEDIATE_FORM;
  const operands = shape.filter((part) => typeof part !== "string");
  const others = fields.filter(({ name }) => !operands.some(({ field }) => field === name));
  const fixed = Object.fromEntries(others.map(({ name }) => [name, code[name] ?? 0]));
  const syntax = `${mnemonic} ${showOperands(shape, placeholder)}`;
  return { mnemonic, syntax, group, bits: 32, fields, fixed, operands, shape, execute };
}

/** How an instruction reads a register's 32 bits. */
type Reading = (value: number) => number;
const asSigned: Reading = (value) => value | 0;
const asUnsigned: Reading = (value) => value;

function compute(operation: (s: number, t: number) => number): Execute {
  return (cpu, { d, s, t }) => cpu.set(d, operation(cpu.get(s), cpu.get(t)));
}

function lessThan(read: Reading): Execute {
  return compute((s, t) => Number(read(s) < read(t)));
}

function multiply(read: Reading): Execute {
  return (cpu, { s, t }) => {
    const product = BigInt(read(cpu.get(s))) * BigInt(read(cpu.get(t)));
    cpu.set(HI, Number(product >> 32n));
    cpu.set(LO, Number(BigInt.asUintN(32, product)));
  };
}

function divide(read: Reading): Execute {
  return (cpu, { s, t }) => {
    const [dividend, divisor] = [read(cpu.get(s)), read(cpu.get(t))];
    if (divisor === 0) cpu.fault("division by zero", `the divisor, \`$${t}\`, is 0 here; test it with \`beq\` first`);
    cpu.set(HI, dividend % divisor);
    cpu.set(LO, Math.trunc(dividend / divisor));
  };
}

function branchIf(equal: boolean): Execute {
  return (cpu, { s, t, i }) => {
    if ((cpu.get(s) === cpu.get(t)) === equal) cpu.pc = (cpu.pc + 4 * i) >>> 0;
  };
}

const loadImmediate: Execute = (cpu, { d }) => {
  cpu.set(d, cpu.fetch(cpu.pc));
  cpu.pc += 4;
};

const jump: Execute = (cpu, { s }) => {
  cpu.pc = cpu.get(s);
};

const jumpAndLink: Execute = (cpu, { s }) => {
  const target = cpu.get(s);
  cpu.set(LINK, cpu.pc);
  cpu.pc = target;
};

const add = compute((s, t) => s + t);
const subtract = compute((s, t) => s - t);
const load: Execute = (cpu, { s, t, i }) => cpu.set(t, loadWord(cpu, (cpu.get(s) + i) >>> 0));
const store: Execute = (cpu, { s, t, i }) => storeWord(cpu, (cpu.get(s) + i) >>> 0, cpu.get(t));

export type Table = InstructionTable<Instruction>;

export function instructionTable(): Table {
  return new InstructionTable([
    row("arithmetic", "add", [D, ",", S, ",", T], { fn: 0x20 }, add),
    row("arithmetic", "sub", [D, ",", S, ",", T], { fn: 0x22 }, subtract),
    row("comparisons", "slt", [D, ",", S, ",", T], { fn: 0x2a }, lessThan(asSigned)),
    row("comparisons", "sltu", [D, ",", S, ",", T], { fn: 0x2b }, lessThan(asUnsigned)),
    row("multiplication", "mult", [S, ",", T], { fn: 0x18 }, multiply(asSigned)),
    row("multiplication", "multu", [S, ",", T], { fn: 0x19 }, multiply(asUnsigned)),
    row("multiplication", "div", [S, ",", T], { fn: 0x1a }, divide(asSigned)),
    row("multiplication", "divu", [S, ",", T], { fn: 0x1b }, divide(asUnsigned)),
    row("moves", "mfhi", [D], { fn: 0x10 }, (cpu, { d }) => cpu.set(d, cpu.get(HI))),
    row("moves", "mflo", [D], { fn: 0x12 }, (cpu, { d }) => cpu.set(d, cpu.get(LO))),
    row("moves", "lis", [D], { fn: 0x14 }, loadImmediate),
    row("jumps", "jr", [S], { fn: 0x08 }, jump),
    row("jumps", "jalr", [S], { fn: 0x09 }, jumpAndLink),
    row("branches", "beq", [S, ",", T, ",", TARGET], { op: 0x04 }, branchIf(true)),
    row("branches", "bne", [S, ",", T, ",", TARGET], { op: 0x05 }, branchIf(false)),
    row("memory", "lw", [T, ",", OFFSET, "(", S, ")"], { op: 0x23 }, load),
    row("memory", "sw", [T, ",", OFFSET, "(", S, ")"], { op: 0x2b }, store),
  ]);
}
