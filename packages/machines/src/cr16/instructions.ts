import {
  type FieldValues,
  fieldLayout,
  type InstructionForm,
  InstructionTable,
  type Operand,
} from "@asmgrade/assembler";
import { signed } from "@asmgrade/base";
import type { Cpu } from "@asmgrade/simulator";
import { branchBias, type Cr16Options } from "./options.ts";
import { C, CONDITIONS, F, L, N, shiftDistance, shifted, Z } from "./state.ts";

export type FieldName = "op" | "ext" | "rd" | "rs" | "ra" | "rt" | "cond" | "imm" | "amount" | "disp";
export type Fields = FieldValues<FieldName>;
type Readable = Pick<Cpu, "get">;

export interface Instruction extends InstructionForm<FieldName> {
  /** How its immediate byte is widened. */
  extension?: "sign" | "zero";
  /** Where a branch or jump at `at` goes, or undefined when it is not taken. */
  target?(registers: Readable, fields: Fields, at: number): number | undefined;
  execute?(cpu: Cpu, fields: Fields): void;
}

export type Table = InstructionTable<Instruction>;

const REGISTER_FORM = fieldLayout(["op", 4], ["rd", 4], ["ext", 4], ["rs", 4]);
const IMMEDIATE_FORM = fieldLayout(["op", 4], ["rd", 4], ["imm", 8]);
const BYTE: Operand<FieldName> = { field: "imm", kind: "number", range: { min: -128, max: 255, what: "a byte" } };

function register(field: FieldName): Operand<FieldName> {
  return { field, kind: "register", range: { min: 0, max: 15, what: "a register" } };
}

type Row = Omit<Instruction, "mnemonic" | "syntax" | "group" | "bits">;

function row(group: string, syntax: string, rest: Row): Instruction {
  return { mnemonic: syntax.slice(0, syntax.indexOf(" ")), syntax, group, bits: 16, ...rest };
}

/** What an operation does to register `rd`, given its other operand as 16 bits. */
type Operation = (cpu: Cpu, rd: number, x: number) => void;

function addOrSubtract(sign: 1 | -1, setsZero: boolean): Operation {
  return (cpu, rd, x) => {
    const before = cpu.get(rd);
    const result = before + sign * x;
    cpu.set(rd, result);
    cpu.set(C, Number(result < 0 || result > 0xffff));
    cpu.set(F, Number(signed(before, 16) + sign * signed(x, 16) !== signed(result, 16)));
    if (setsZero) cpu.set(Z, Number((result & 0xffff) === 0));
  };
}

const compare: Operation = (cpu, rd, x) => {
  const second = cpu.get(rd);
  cpu.set(Z, Number(x === second));
  cpu.set(L, Number(x > second));
  cpu.set(N, Number(signed(x, 16) > signed(second, 16)));
};

/** An operation's two forms. Its code is the opcode of one and the extension of the other. */
function operation(
  group: string,
  name: string,
  code: number,
  extension: "sign" | "zero",
  apply: Operation,
): Instruction[] {
  return [
    row(group, `${name} rs, rd`, {
      fields: REGISTER_FORM,
      fixed: { op: 0, ext: code },
      operands: [register("rs"), register("rd")],
      execute: (cpu, { rs, rd }) => apply(cpu, rd, cpu.get(rs)),
    }),
    row(group, `${name}i byte, rd`, {
      fields: IMMEDIATE_FORM,
      fixed: { op: code },
      operands: [BYTE, register("rd")],
      extension,
      execute: (cpu, { imm, rd }) => apply(cpu, rd, extension === "sign" ? signed(imm, 8) & 0xffff : imm),
    }),
  ];
}

function operations(options: Cr16Options): Instruction[] {
  const setsZero = options["zero-flag"] === "arithmetic";
  return [
    ...operation("arithmetic", "add", 0x5, "sign", addOrSubtract(1, setsZero)),
    ...operation("arithmetic", "sub", 0x9, "sign", addOrSubtract(-1, setsZero)),
    ...operation("arithmetic", "cmp", 0xb, "sign", compare),
    ...operation("logic", "and", 0x1, "zero", (cpu, rd, x) => cpu.set(rd, cpu.get(rd) & x)),
    ...operation("logic", "or", 0x2, "zero", (cpu, rd, x) => cpu.set(rd, cpu.get(rd) | x)),
    ...operation("logic", "xor", 0x3, "zero", (cpu, rd, x) => cpu.set(rd, cpu.get(rd) ^ x)),
    ...operation("moves", "mov", 0xd, options.movi === "sign-extend" ? "sign" : "zero", (cpu, rd, x) => cpu.set(rd, x)),
    row("moves", "lui byte, rd", {
      fields: IMMEDIATE_FORM,
      fixed: { op: 0xf },
      operands: [BYTE, register("rd")],
      execute: (cpu, { imm, rd }) => cpu.set(rd, imm << 8),
    }),
  ];
}

function shifts(options: Cr16Options): Instruction[] {
  const twosComplement = options.lshi === "twos-complement";
  return [
    row("shifts", "lsh rs, rd", {
      fields: REGISTER_FORM,
      fixed: { op: 8, ext: 4 },
      operands: [register("rs"), register("rd")],
      execute: (cpu, { rs, rd }) => cpu.set(rd, shifted(cpu.get(rd), signed(cpu.get(rs), 16))),
    }),
    row("shifts", "lshi amount, rd", {
      fields: fieldLayout(["op", 4], ["rd", 4], ["ext", 3], ["amount", 5]),
      fixed: { op: 8, ext: 0 },
      operands: [
        { field: "amount", kind: "number", range: { min: -15, max: 31, what: "a shift amount" } },
        register("rd"),
      ],
      execute: (cpu, { amount, rd }) => cpu.set(rd, shifted(cpu.get(rd), shiftDistance(amount, twosComplement))),
    }),
  ];
}

const MEMORY_AND_CALLS: Instruction[] = [
  row("memory", "load rd, ra", {
    fields: fieldLayout(["op", 4], ["rd", 4], ["ext", 4], ["ra", 4]),
    fixed: { op: 4, ext: 0 },
    operands: [register("rd"), register("ra")],
    execute: (cpu, { rd, ra }) => cpu.set(rd, cpu.load(cpu.get(ra))),
  }),
  row("memory", "stor rs, ra", {
    fields: fieldLayout(["op", 4], ["rs", 4], ["ext", 4], ["ra", 4]),
    fixed: { op: 4, ext: 4 },
    operands: [register("rs"), register("ra")],
    execute: (cpu, { rs, ra }) => cpu.store(cpu.get(ra), cpu.get(rs)),
  }),
  row("jumps", "jal rd, rt", {
    fields: fieldLayout(["op", 4], ["rd", 4], ["ext", 4], ["rt", 4]),
    fixed: { op: 4, ext: 8 },
    operands: [register("rd"), register("rt")],
    execute(cpu, { rd, rt }) {
      const target = cpu.get(rt);
      cpu.set(rd, cpu.pc);
      cpu.pc = target;
    },
  }),
];

function transfers(options: Cr16Options): Instruction[] {
  const bias = branchBias(options);
  return CONDITIONS.flatMap(({ name, holds }, cond) => {
    const isTaken = (registers: Readable) => holds((flag) => registers.get(flag) === 1);
    const unnamed = name === "never";
    return [
      row("branches", `b${name} label`, {
        fields: fieldLayout(["op", 4], ["cond", 4], ["disp", 8, "signed"]),
        fixed: { op: 0xc, cond },
        operands: [{ field: "disp", kind: "target", range: { min: -128, max: 127, what: "a branch's displacement" } }],
        unnamed,
        target: (registers, { disp }, at) => (isTaken(registers) ? (at + bias + disp) & 0xffff : undefined),
      }),
      row("jumps", `j${name} rt`, {
        fields: fieldLayout(["op", 4], ["cond", 4], ["ext", 4], ["rt", 4]),
        fixed: { op: 4, ext: 0xc, cond },
        operands: [register("rt")],
        unnamed,
        target: (registers, { rt }) => (isTaken(registers) ? registers.get(rt) : undefined),
      }),
    ];
  });
}

export function instructionTable(options: Cr16Options): Table {
  return new InstructionTable([...operations(options), ...shifts(options), ...MEMORY_AND_CALLS, ...transfers(options)]);
}
