import { fieldLayout, type InstructionForm, InstructionTable, type Operand, type Range } from "@asmgrade/assembler";
import { joinedAt } from "../disassembly.ts";
import type { FieldName } from "./operands.ts";
import { type Operation, type Shape, SIC_OPERATIONS, XE_OPERATIONS } from "./operations.ts";
import { type Model, SIC, XE } from "./state.ts";

export interface Instruction extends InstructionForm<FieldName> {
  format: "sic" | 1 | 2 | 3 | 4;
  operation: Operation;
}

export type Table = InstructionTable<Instruction>;

export const SIC_ADDRESS: Range = { min: 0, max: SIC.geometry.size - 1, what: "an address" };
export const LONG_ADDRESS: Range = { min: 0, max: XE.geometry.size - 1, what: "a format 4 operand" };
export const PC_RELATIVE: Range = { min: -2048, max: 2047, what: "a displacement" };

const ADDRESSING_BITS = (["n", "i", "x", "b", "p", "e"] as const).map((name) => [name, 1] as const);
const LAYOUTS = {
  sic: fieldLayout(["op", 8], ["x", 1], ["address", 15]),
  1: fieldLayout(["op", 8]),
  2: fieldLayout(["op", 8], ["r1", 4], ["r2", 4]),
  3: fieldLayout<FieldName>(["op", 6], ...ADDRESSING_BITS, ["disp", 12]),
  4: fieldLayout<FieldName>(["op", 6], ...ADDRESSING_BITS, ["address", 20]),
};

function register(field: FieldName): Operand<FieldName> {
  return { field, kind: "register", range: { min: 0, max: 9, what: "a register" } };
}

const REGISTER_OPERANDS: Partial<Record<Shape, Operand<FieldName>[]>> = {
  r1: [register("r1")],
  "r1,r2": [register("r1"), register("r2")],
  "r1,n": [register("r1"), { field: "r2", kind: "number", range: { min: 1, max: 16, what: "a shift count" } }],
  n: [{ field: "r1", kind: "number", range: { min: 0, max: 15, what: "a service number" } }],
};

function form(
  operation: Operation,
  format: Instruction["format"],
  fixed: Instruction["fixed"],
  operands: Operand<FieldName>[],
): Instruction {
  const { name, shape, group } = operation;
  const mnemonic = format === 4 ? `+${name}` : name;
  const isAlone = shape === "none" || shape === "bare";
  return {
    mnemonic,
    syntax: isAlone ? mnemonic : `${mnemonic} ${shape === "m" ? "address" : shape}`,
    group,
    bits: format === "sic" ? 24 : 8 * format,
    fields: LAYOUTS[format],
    fixed,
    operands: isAlone ? [] : operands,
    format,
    operation,
  };
}

function sicForm(operation: Operation): Instruction {
  return form(operation, "sic", { op: operation.opcode }, [{ field: "address", kind: "number", range: SIC_ADDRESS }]);
}

function xeForms(operation: Operation): Instruction[] {
  const { opcode, shape } = operation;
  const registers = REGISTER_OPERANDS[shape];
  if (registers) return [form(operation, 2, { op: opcode }, registers)];
  if (shape === "bare") return [form(operation, 1, { op: opcode }, [])];
  return [
    // First, so that it takes the instructions whose n and i bits are both 0.
    { ...sicForm(operation), unnamed: true },
    form(operation, 3, { op: opcode >> 2, e: 0 }, [{ field: "disp", kind: "target", range: PC_RELATIVE }]),
    form(operation, 4, { op: opcode >> 2, e: 1 }, [{ field: "address", kind: "number", range: LONG_ADDRESS }]),
  ];
}

export function instructionTable({ isXe }: Model): Table {
  return new InstructionTable(isXe ? XE_OPERATIONS.flatMap(xeForms) : SIC_OPERATIONS.map(sicForm));
}

export type FormFinder = (first: number, second: number) => Instruction | undefined;

/** Finds a form by an instruction's first two bytes, which settle its length. */
export function formFinder(table: Table): FormFinder {
  const found = new Map<number, Instruction | undefined>();
  return (first, second) => {
    const start = (first << 8) | (second & 0x10);
    if (!found.has(start)) {
      const words = [first, start, start << 8, start << 16];
      found.set(start, words.map((word, index) => table.match(word, 8 * (index + 1))).find(Boolean));
    }
    return found.get(start);
  };
}

/** The instruction at an address, when all its bytes are there. */
export function instructionAt(
  findForm: FormFinder,
  unitAt: (address: number) => number | undefined,
  address: number,
): { form: Instruction; word: number } | undefined {
  const form = findForm(unitAt(address) ?? 0, unitAt(address + 1) ?? 0);
  const word = form && joinedAt(unitAt, address, form.bits / 8, XE.geometry);
  return form && word !== undefined ? { form, word } : undefined;
}
