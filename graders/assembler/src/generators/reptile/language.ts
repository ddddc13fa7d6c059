import type { InstructionForm } from "@asmgrade/assembler";
import type { Random } from "@asmgrade/harness/random";
import { columns, InstructionWriter, type Spelling, valid } from "../common/index.ts";

export interface Language {
  forms: readonly InstructionForm[];
  alu: readonly InstructionForm[];
  jumps: readonly InstructionForm[];
  /** The directive that reserves this many words. */
  space(words: number): string;
}

export const plain = (statement: string) => columns("", statement);
export const variable = (name: string, value: string | number) => columns(`${name}:`, String(value));
export const anyRegister = (random: Random) => random.integer(0, 7);
export const ldi = (random: Random, value: string | number) => `ldi ${anyRegister(random)} ${value}`;

/** With one register in both fields, so that a test of something else does not show them swapped. */
export function filler(random: Random): string {
  const register = anyRegister(random);
  return `ld ${register} ${register}`;
}

export const SPELLING: Spelling<InstructionForm> = {
  register: String,
  instruction: ({ mnemonic }, operands) => [mnemonic, ...operands].join(" "),
};

export const writer = (random: Random) => new InstructionWriter(random, SPELLING);

export const program = (name: string, code: readonly string[], data: readonly string[] = []) =>
  valid(name, [".data", ...data, ".code", ...code]);
