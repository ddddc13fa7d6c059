import type { Random } from "@asmgrade/harness/random";
import { type Instruction, showOperands } from "@asmgrade/machines/mips";
import { times } from "@asmgrade/native-grading/features";
import { InstructionWriter, type Spelling } from "../common/instruction-writer.ts";
import { besideName, directive, numberSlot, type Shape, type Slot, shapesOf } from "../common/shapes.ts";
import { columns } from "../common/sources.ts";

export type Forms = readonly Instruction[];

export const WORD = { min: -(2 ** 31), max: 2 ** 32 - 1 };
export const OFFSET = { min: -32768, max: 32767 };

export const line = (label: string, statement: string) => columns(label && `${label}:`, statement);
export const plain = (statement: string) => line("", statement);
export const anyWord = (random: Random) => `.word ${random.integer(1, 9999)}`;
export const anyRegister = (random: Random) => `$${random.integer(0, 31)}`;

/** The dialect has no way to skip addresses, so a far label needs this many lines before it. */
export const padding = (words: number) => times(words, () => ".word 0");

const SPELLING: Spelling<Instruction> = {
  register: (number) => `$${number}`,
  instruction: ({ mnemonic, shape, operands }, texts) =>
    `${mnemonic} ${showOperands(shape, (operand) => texts[operands.indexOf(operand)] ?? "")}`,
};

export const writer = (random: Random) => new InstructionWriter(random, SPELLING);

const RAW_OFFSET = 0xffff;

function traitsOf({ group, operands }: Instruction) {
  if (group === "branches") return { name: "a branch", part: group };
  if (group === "memory") return { name: "a load or store", part: group };
  const names = [
    group === "jumps" ? "a jump" : "mfhi, mflo or lis",
    "a multiplication or division",
    "add, sub, slt or sltu",
  ];
  return { name: names[operands.length - 1] ?? group, part: "registers" };
}

/** Of the instructions and `.word`, with numbers. */
export function shapesFor(random: Random, forms: Forms): Shape[] {
  const register: Slot = { kind: "register", text: `$${random.integer(1, 9)}` };
  const instructions = shapesOf(forms, SPELLING, traitsOf, ({ kind }, form) =>
    kind === "register"
      ? register
      : numberSlot(`an offset in ${traitsOf(form).name}`, OFFSET, { rawMax: RAW_OFFSET, isLiteral: kind === "number" }),
  );
  return [...instructions, directive(".word", "words", [numberSlot("a .word", WORD)])];
}

/** Those that take a label, with this one. */
export function withLabel(shapes: readonly Shape[], label: string): Shape[] {
  const takers = shapes.filter(({ slots }) => slots.some(({ kind, isLiteral }) => kind === "number" && !isLiteral));
  return besideName(takers, label).map((shape) => ({ ...shape, part: "labels" }));
}
