import {
  type FieldValues,
  fieldLayout,
  type InstructionForm,
  InstructionTable,
  type Operand,
  type Range,
} from "@asmgrade/assembler";
import type { Operations } from "@asmgrade/simulator";
import { HI, LINK, LO } from "./state.ts";

export type FieldName = "op" | "s" | "t" | "d" | "zero" | "fn" | "i";
export type Fields = FieldValues<FieldName>;

/** `literal` is the word after the instruction, for one that `takesLiteral`. */
type Meaning = (m: Operations, fields: Fields, literal: number) => void;

export type Punctuation = "," | "(" | ")";

export interface Instruction extends InstructionForm<FieldName> {
  /** What follows the mnemonic, a token each. */
  shape: readonly (Operand<FieldName> | Punctuation)[];
  takesLiteral?: boolean;
  meaning: Meaning;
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
  meaning: Meaning,
): Instruction {
  const fields = code.op === undefined ? REGISTER_FORM : IMMEDIATE_FORM;
  const operands = shape.filter((part) => typeof part !== "string");
  const others = fields.filter(({ name }) => !operands.some(({ field }) => field === name));
  const fixed = Object.fromEntries(others.map(({ name }) => [name, code[name] ?? 0]));
  const syntax = `${mnemonic} ${showOperands(shape, placeholder)}`;
  return { mnemonic, syntax, group, bits: 32, fields, fixed, operands, shape, meaning };
}

function compute(operator: "add" | "subtract" | "less" | "lessUnsigned"): Meaning {
  return (m, { d, s, t }) => m.set(d, m[operator](m.get(s), m.get(t)));
}

function multiply(high: "multiplyHigh" | "multiplyHighUnsigned"): Meaning {
  return (m, { s, t }) => {
    const [a, b] = [m.get(s), m.get(t)];
    m.set(HI, m[high](a, b));
    m.set(LO, m.multiply(a, b));
  };
}

function divide(reading: "" | "Unsigned"): Meaning {
  const [remainder, quotient] = [`remainder${reading}`, `divide${reading}`] as const;
  return (m, { s, t }) => {
    const [dividend, divisor] = [m.get(s), m.get(t)];
    const help = () => `the divisor, \`$${t}\`, is 0 here; test it with \`beq\` first`;
    m.when(m.equal(divisor, 0), () => m.callOut((cpu) => cpu.fault("division by zero", help())));
    m.set(HI, m[remainder](dividend, divisor));
    m.set(LO, m[quotient](dividend, divisor));
  };
}

function branchIf(comparison: "equal" | "notEqual"): Meaning {
  return (m, { s, t, i }) => m.when(m[comparison](m.get(s), m.get(t)), () => m.jump(m.next + 4 * i));
}

const jumpAndLink: Meaning = (m, { s }) => {
  const target = m.get(s);
  m.set(LINK, m.next);
  m.jump(target);
};

const load: Meaning = (m, { s, t, i }) => m.set(t, m.load(m.add(m.get(s), i)));
const store: Meaning = (m, { s, t, i }) => m.store(m.add(m.get(s), i), m.get(t));

export type Table = InstructionTable<Instruction>;

export function instructionTable(): Table {
  return new InstructionTable([
    row("arithmetic", "add", [D, ",", S, ",", T], { fn: 0x20 }, compute("add")),
    row("arithmetic", "sub", [D, ",", S, ",", T], { fn: 0x22 }, compute("subtract")),
    row("comparisons", "slt", [D, ",", S, ",", T], { fn: 0x2a }, compute("less")),
    row("comparisons", "sltu", [D, ",", S, ",", T], { fn: 0x2b }, compute("lessUnsigned")),
    row("multiplication", "mult", [S, ",", T], { fn: 0x18 }, multiply("multiplyHigh")),
    row("multiplication", "multu", [S, ",", T], { fn: 0x19 }, multiply("multiplyHighUnsigned")),
    row("multiplication", "div", [S, ",", T], { fn: 0x1a }, divide("")),
    row("multiplication", "divu", [S, ",", T], { fn: 0x1b }, divide("Unsigned")),
    row("moves", "mfhi", [D], { fn: 0x10 }, (m, { d }) => m.set(d, m.get(HI))),
    row("moves", "mflo", [D], { fn: 0x12 }, (m, { d }) => m.set(d, m.get(LO))),
    { ...row("moves", "lis", [D], { fn: 0x14 }, (m, { d }, literal) => m.set(d, literal)), takesLiteral: true },
    row("jumps", "jr", [S], { fn: 0x08 }, (m, { s }) => m.jump(m.get(s))),
    row("jumps", "jalr", [S], { fn: 0x09 }, jumpAndLink),
    row("branches", "beq", [S, ",", T, ",", TARGET], { op: 0x04 }, branchIf("equal")),
    row("branches", "bne", [S, ",", T, ",", TARGET], { op: 0x05 }, branchIf("notEqual")),
    row("memory", "lw", [T, ",", OFFSET, "(", S, ")"], { op: 0x23 }, load),
    row("memory", "sw", [T, ",", OFFSET, "(", S, ")"], { op: 0x2b }, store),
  ]);
}
