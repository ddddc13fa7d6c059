import type { Random } from "@asmgrade/harness/random";
import { type Instruction, showOperands } from "@asmgrade/machines/mips";
import { columns, InstructionWriter, type Spelling, times } from "../common/index.ts";

export type Forms = readonly Instruction[];

export const WORD = { min: -(2 ** 31), max: 2 ** 32 - 1 };
export const OFFSET = { min: -32768, max: 32767 };

export const line = (label: string, statement: string) => columns(label && `${label}:`, statement);
export const plain = (statement: string) => line("", statement);
export const anyWord = (random: Random) => `.word ${random.integer(1, 9999)}`;
export const anyRegister = (random: Random) => `$${random.integer(0, 31)}`;

/** The dialect has no way to skip addresses, so a far label needs this many lines before it. */
export const padding = (words: number) => times(words, () => ".word 0");

export const SPELLING: Spelling<Instruction> = {
  register: (number) => `$${number}`,
  instruction: ({ mnemonic, shape, operands }, texts) =>
    `${mnemonic} ${showOperands(shape, (operand) => texts[operands.indexOf(operand)] ?? "")}`,
};

export const writer = (random: Random) => new InstructionWriter(random, SPELLING);
