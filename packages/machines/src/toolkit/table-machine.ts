import {
  type Field,
  fieldLayout,
  type InstructionForm,
  type InstructionTable,
  type Operand,
} from "@asmgrade/assembler";
import { quoted, sumOf } from "@asmgrade/base";
import type { Geometry } from "@asmgrade/formats";
import { meaningOf } from "./module-cpu.ts";
import { repeated, type Settings } from "./settings.ts";

export interface Row extends InstructionForm {
  meaning: ReturnType<typeof meaningOf>;
}

/** A module's own machine, checked. Memory is addressed in words. */
export interface TableMachine {
  geometry: Geometry;
  registers: readonly string[];
  table: InstructionTable<Row>;
}

export function registerNumber({ registers }: TableMachine, text: string): number | undefined {
  const number = registers.findIndex((name) => name.toLowerCase() === text.toLowerCase());
  return number < 0 ? undefined : number;
}

/** In words. */
export function sizeOf({ geometry }: TableMachine, { bits }: Row): number {
  return bits / geometry.unitBits;
}

export const ROW_KEYS = ["name", "encoding", "operands", "run"];

const KINDS = ["register", "unsigned", "signed", "relative"] as const;
type Kind = (typeof KINDS)[number];

/** A stretch of an encoding: fixed bits, which have a value, or an operand's field. */
interface Part {
  name: string;
  bits: number;
  value?: number;
}

function encodingParts(row: Settings): Part[] {
  let fixedCount = 0;
  return row
    .text("encoding")
    .trim()
    .split(/\s+/)
    .map((text) => {
      if (/^[01]+$/.test(text)) {
        // The space keeps these names apart from any that an operand can have.
        return { name: `opcode ${++fixedCount}`, bits: text.length, value: Number.parseInt(text, 2) };
      }
      const [, name, bits] = /^([A-Za-z]\w*):([1-9]\d*)$/.exec(text) ?? [];
      if (name) return { name, bits: Number(bits) };
      return row.refuse(`\`encoding\` holds ${quoted(text)}; write bits such as \`0110\`, and fields such as \`rd:3\``);
    });
}

function operandKinds(row: Settings, parts: readonly Part[]): Map<string, Kind> {
  const operands = row.has("operands") ? row.object("operands") : undefined;
  const kinds = new Map(operands?.keys.map((name) => [name, operands.choice(name, KINDS)]));
  const names = parts.filter(({ value }) => value === undefined).map(({ name }) => name);
  const twice = repeated(names);
  if (twice) row.refuse(`\`encoding\` has two fields ${quoted(twice)}; rename one`);
  const kindless = names.find((name) => !kinds.has(name));
  if (kindless) row.refuse(`the field ${quoted(kindless)} has no kind; add it to \`operands\``);
  return kinds;
}

function operand({ name, bits, signed }: Field, kind: Kind, registerCount: number): Operand {
  const min = signed ? -(2 ** (bits - 1)) : 0;
  const max = kind === "register" ? Math.min(2 ** bits, registerCount) - 1 : min + 2 ** bits - 1;
  const engineKind = kind === "register" ? kind : kind === "relative" ? "target" : "number";
  return { field: name, kind: engineKind, range: { min, max, what: `\`${name}\`` } };
}

/** One instruction of a module's own machine. */
export function tableRow(row: Settings, wordBits: number, registerCount: number): Row {
  const mnemonic = row.name("name").toLowerCase();
  const parts = encodingParts(row);
  const bits = sumOf(parts, (part) => part.bits);
  if (bits % wordBits !== 0 || bits > 32) {
    row.refuse(`\`encoding\` has ${bits} bits; make it a whole number of ${wordBits}-bit words, 32 bits at most`);
  }
  const kinds = operandKinds(row, parts);
  const isSigned = (name: string) => kinds.get(name) === "signed" || kinds.get(name) === "relative";
  const fields = fieldLayout(
    ...parts.map(({ name, bits }) => [name, bits, isSigned(name) ? "signed" : undefined] as const),
  );
  const operands = [...kinds].map(([name, kind]) => {
    const field = fields.find((candidate) => candidate.name === name);
    return field
      ? operand(field, kind, registerCount)
      : row.refuse(`the operand ${quoted(name)} has no field; add it to \`encoding\``);
  });
  return {
    mnemonic,
    syntax: `${mnemonic} ${[...kinds.keys()].join(", ")}`.trim(),
    group: "instructions",
    bits,
    fields,
    fixed: Object.fromEntries(parts.filter(({ value }) => value !== undefined).map(({ name, value }) => [name, value])),
    operands,
    meaning: meaningOf(row),
  };
}
