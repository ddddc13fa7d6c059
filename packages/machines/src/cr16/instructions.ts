import {
  type FieldValues,
  fieldLayout,
  type InstructionForm,
  InstructionTable,
  type Operand,
} from "@asmgrade/assembler";
import { signed } from "@asmgrade/base";
import type { Operations, Value } from "@asmgrade/simulator";
import { whenHolds } from "../conditions.ts";
import { branchBias, type Cr16Options } from "./options.ts";
import { C, CONDITIONS, F, L, N, shiftDistance, Z } from "./state.ts";

type FieldName = "op" | "ext" | "rd" | "rs" | "ra" | "rt" | "cond" | "imm" | "amount" | "disp";
type Fields = FieldValues<FieldName>;

export interface Instruction extends InstructionForm<FieldName> {
  /** How its immediate byte is widened. */
  extension?: "sign" | "zero";
  /** For a branch or jump with no link, which halts the machine when it goes to itself: whether it can. */
  haltsOnItself?(fields: Fields): boolean;
  meaning(m: Operations, fields: Fields): void;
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
type Operation = (m: Operations, rd: number, x: Value) => void;

function addOrSubtract(operator: "add" | "subtract", setsZero: boolean): Operation {
  return (m, rd, x) => {
    const before = m.get(rd);
    const result = m[operator](before, x);
    m.set(rd, result);
    m.set(C, m.lessUnsigned(0xffff, result));
    m.set(F, m.notEqual(m[operator](m.signExtend(before, 16), m.signExtend(x, 16)), m.signExtend(result, 16)));
    if (setsZero) m.set(Z, m.equal(m.and(result, 0xffff), 0));
  };
}

const compare: Operation = (m, rd, x) => {
  const second = m.get(rd);
  m.set(Z, m.equal(x, second));
  m.set(L, m.less(second, x));
  m.set(N, m.less(m.signExtend(second, 16), m.signExtend(x, 16)));
};

/** Left for a positive distance, right for a negative one; zeros come in. */
function shifted(m: Operations, value: Value, distance: Value): Value {
  const moved = m.select(
    m.less(distance, 0),
    m.shiftRight(value, m.subtract(0, distance)),
    m.shiftLeft(value, distance),
  );
  return m.select(m.lessUnsigned(m.add(distance, 15), 31), moved, 0);
}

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
      meaning: (m, { rs, rd }) => apply(m, rd, m.get(rs)),
    }),
    row(group, `${name}i byte, rd`, {
      fields: IMMEDIATE_FORM,
      fixed: { op: code },
      operands: [BYTE, register("rd")],
      extension,
      meaning: (m, { imm, rd }) => apply(m, rd, extension === "sign" ? signed(imm, 8) & 0xffff : imm),
    }),
  ];
}

function operations(options: Cr16Options): Instruction[] {
  const setsZero = options["zero-flag"] === "arithmetic";
  return [
    ...operation("arithmetic", "add", 0x5, "sign", addOrSubtract("add", setsZero)),
    ...operation("arithmetic", "sub", 0x9, "sign", addOrSubtract("subtract", setsZero)),
    ...operation("arithmetic", "cmp", 0xb, "sign", compare),
    ...operation("logic", "and", 0x1, "zero", (m, rd, x) => m.set(rd, m.and(m.get(rd), x))),
    ...operation("logic", "or", 0x2, "zero", (m, rd, x) => m.set(rd, m.or(m.get(rd), x))),
    ...operation("logic", "xor", 0x3, "zero", (m, rd, x) => m.set(rd, m.xor(m.get(rd), x))),
    ...operation("moves", "mov", 0xd, options.movi === "sign-extend" ? "sign" : "zero", (m, rd, x) => m.set(rd, x)),
    row("moves", "lui byte, rd", {
      fields: IMMEDIATE_FORM,
      fixed: { op: 0xf },
      operands: [BYTE, register("rd")],
      meaning: (m, { imm, rd }) => m.set(rd, imm << 8),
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
      meaning: (m, { rs, rd }) => m.set(rd, shifted(m, m.get(rd), m.signExtend(m.get(rs), 16))),
    }),
    row("shifts", "lshi amount, rd", {
      fields: fieldLayout(["op", 4], ["rd", 4], ["ext", 3], ["amount", 5]),
      fixed: { op: 8, ext: 0 },
      operands: [
        { field: "amount", kind: "number", range: { min: -15, max: 31, what: "a shift amount" } },
        register("rd"),
      ],
      meaning: (m, { amount, rd }) => m.set(rd, shifted(m, m.get(rd), shiftDistance(amount, twosComplement))),
    }),
  ];
}

const MEMORY_AND_CALLS: Instruction[] = [
  row("memory", "load rd, ra", {
    fields: fieldLayout(["op", 4], ["rd", 4], ["ext", 4], ["ra", 4]),
    fixed: { op: 4, ext: 0 },
    operands: [register("rd"), register("ra")],
    meaning: (m, { rd, ra }) => m.set(rd, m.load(m.get(ra))),
  }),
  row("memory", "stor rs, ra", {
    fields: fieldLayout(["op", 4], ["rs", 4], ["ext", 4], ["ra", 4]),
    fixed: { op: 4, ext: 4 },
    operands: [register("rs"), register("ra")],
    meaning: (m, { rs, ra }) => m.store(m.get(ra), m.get(rs)),
  }),
  row("jumps", "jal rd, rt", {
    fields: fieldLayout(["op", 4], ["rd", 4], ["ext", 4], ["rt", 4]),
    fixed: { op: 4, ext: 8 },
    operands: [register("rd"), register("rt")],
    meaning(m, { rd, rt }) {
      const target = m.get(rt);
      m.set(rd, m.next);
      m.jump(target);
    },
  }),
];

function transfers(options: Cr16Options): Instruction[] {
  const bias = branchBias(options);
  return CONDITIONS.flatMap((condition, cond) => {
    const { name } = condition;
    const unnamed = name === "never";
    return [
      row("branches", `b${name} label`, {
        fields: fieldLayout(["op", 4], ["cond", 4], ["disp", 8, "signed"]),
        fixed: { op: 0xc, cond },
        operands: [{ field: "disp", kind: "target", range: { min: -128, max: 127, what: "a branch's displacement" } }],
        unnamed,
        haltsOnItself: ({ disp }) => bias + disp === 0,
        meaning: (m, { disp }) => whenHolds(m, condition, () => m.jump((m.address + bias + disp) & 0xffff)),
      }),
      row("jumps", `j${name} rt`, {
        fields: fieldLayout(["op", 4], ["cond", 4], ["ext", 4], ["rt", 4]),
        fixed: { op: 4, ext: 0xc, cond },
        operands: [register("rt")],
        unnamed,
        haltsOnItself: () => true,
        meaning: (m, { rt }) => whenHolds(m, condition, () => m.jump(m.get(rt))),
      }),
    ];
  });
}

export function instructionTable(options: Cr16Options): Table {
  return new InstructionTable([...operations(options), ...shifts(options), ...MEMORY_AND_CALLS, ...transfers(options)]);
}
