import {
  type Field,
  type FieldValues,
  fieldLayout,
  type InstructionForm,
  type InstructionTable,
  type Operand,
} from "@asmgrade/assembler";
import type { Operations } from "@asmgrade/simulator";

type FieldName = "op" | "r1" | "r2" | "r3" | "ads" | "disp" | "xop" | "cond" | "num";
export type Fields = FieldValues<FieldName>;

/** Named by the letter of its object record. */
export type Format = "l" | "d" | "x";

export interface S2Operand extends Operand<FieldName> {
  /** What marks its addressing mode in source: `#`, `@`, `+` or nothing. */
  prefix: string;
}

export interface Form extends InstructionForm<FieldName> {
  format: Format;
  operands: readonly S2Operand[];
}

export interface Instruction extends Form {
  meaning(m: Operations, fields: Fields): void;
}

export type Table = InstructionTable<Instruction>;

/** The opcode under which the built-in X-format instructions are told apart by their xop. */
export const X_OPCODE = 31;

const LAYOUTS: Record<Format, Field<FieldName>[]> = {
  l: fieldLayout(["op", 5], ["r1", 5], ["ads", 22, "signed"]),
  d: fieldLayout(["op", 5], ["r1", 5], ["r2", 5], ["disp", 17, "signed"]),
  x: fieldLayout(["op", 5], ["r1", 5], ["r2", 5], ["r3", 5], ["xop", 12]),
};

const REGISTER = { kind: "register", range: { min: 0, max: 31, what: "a register's number" } } as const;

const OPERANDS: Record<FieldName, Omit<Operand, "field">> = {
  op: { kind: "number", range: { min: 0, max: 31, what: "an opcode" } },
  r1: REGISTER,
  r2: REGISTER,
  r3: REGISTER,
  ads: { kind: "number", range: { min: -(2 ** 21), max: 2 ** 21 - 1, what: "a 22-bit address or constant" } },
  disp: { kind: "number", range: { min: -(2 ** 16), max: 2 ** 16 - 1, what: "a 17-bit displacement or constant" } },
  xop: { kind: "number", range: { min: 0, max: 4095, what: "an xop" } },
  cond: { kind: "keyword", range: { min: 0, max: 6, what: "a condition" } },
  num: { kind: "number", range: { min: 0, max: 31, what: "a trap number" } },
};

/** A field's name, after the prefix that source gives it. */
type Spelling = `${"" | "#" | "@" | "+"}${FieldName}`;

function operand(spelling: Spelling): S2Operand {
  const field = spelling.replace(/^[#@+]/, "") as FieldName;
  return { field, prefix: spelling.slice(0, -field.length), ...OPERANDS[field] };
}

/** A form from its syntax, which is the mnemonic and then the fields that its operands fill: "ld r1 @disp r2". */
export function form(group: string, syntax: string, format: Format, fixed: Partial<Fields>): Form {
  const [mnemonic = "", ...spellings] = syntax.split(" ");
  const operands = (spellings as Spelling[]).map(operand);
  // A condition or a trap number takes the place of the first register.
  const first = operands.find(({ field }) => field === "cond" || field === "num")?.field ?? "r1";
  const fields = LAYOUTS[format].map((field) => (field.name === "r1" ? { ...field, name: first } : field));
  return { mnemonic, syntax, group, bits: 32, format, fields, fixed, operands };
}

/** They spell out any word field by field, and run as whatever that word is. */
export const RAW_FORMS: readonly Form[] = [
  form("extended", "xl op r1 ads", "l", {}),
  form("extended", "xd op r1 r2 disp", "d", {}),
  form("extended", "xx op r1 r2 r3 xop", "x", {}),
];
