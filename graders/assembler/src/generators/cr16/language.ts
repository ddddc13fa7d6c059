import type { InstructionForm } from "@asmgrade/assembler";
import { hex } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import type { Machine } from "@asmgrade/machines";
import { branchBias, type Cr16Options } from "@asmgrade/machines/cr16";
import { inGroups, type TestSource } from "@asmgrade/native-grading/features";
import { InstructionWriter, type Spelling } from "../common/instruction-writer.ts";
import { breakable, columns, type Faults, refusals, type SourceLine, valid } from "../common/sources.ts";

export const WORD = { min: -32768, max: 65535 };
export const BYTE = { min: -128, max: 255 };
export const SHIFT = { min: -15, max: 31 };
export const REACH = { min: -128, max: 127 };

export const line = (label: string, statement: string) => columns(label && `${label}:`, statement);
export const plain = (statement: string) => line("", statement);
export const register = (number: number) => `r${hex(number)}`;
export const origin = (address: number) => plain(`.org ${address}`);
export const anyWord = (random: Random) => `.word ${random.integer(1, 9999)}`;

export const program = (name: string, lines: readonly string[]): TestSource => valid(name, [...lines, plain(".end")]);
export const broken = (lines: readonly SourceLine[]): TestSource[] => refusals([...lines, plain(".end")]);

/** A line that emits nothing until one of these statements takes its place. */
export const noWord = (faults: Faults): SourceLine => breakable("; no word here", faults);

export const SPELLING: Spelling<InstructionForm> = {
  register,
  instruction: ({ mnemonic }, operands) => `${mnemonic} ${operands.join(", ")}`,
};

export type Language = ReturnType<typeof languageOf>;

/** The instruction table as source may use it under the machine's options. */
export function languageOf(machine: Machine) {
  const options = machine.allOptions as Cr16Options;
  const registers = { min: 0, max: Number(options.registers) - 1 };
  const forms = machine.instructions
    .filter(({ unnamed }) => !unnamed)
    .map((form) => ({
      ...form,
      operands: form.operands.map((operand) =>
        operand.kind === "register" ? { ...operand, range: { ...operand.range, ...registers } } : operand,
      ),
    }));
  const filling = (field: string) => forms.filter(({ operands }) => operands.some((own) => own.field === field));
  return {
    options,
    forms,
    registers,
    bias: branchBias(options),
    operations: filling("rs").filter(({ group }) => group !== "memory"),
    immediates: filling("imm"),
    branches: inGroups(forms, "branches"),
    jumps: inGroups(forms, "jumps").filter(({ operands }) => operands.length === 1),
    anyRegister: (random: Random) => register(random.integer(0, registers.max)),
    writer: (random: Random) => new InstructionWriter(random, SPELLING),
  };
}
