import { type Instruction, linesOf, type Source } from "./source.ts";
import type { Template } from "./templates.ts";

/** What stands in a slot. */
export interface Filling {
  text: string;
  register?: number;
}

/** The registers that an instruction reads and writes, `MEMORY` among them. */
export interface Touched {
  reads: readonly number[];
  writes: readonly number[];
}

/** The register in each slot of a template's example. */
export function exampleRegisters(source: Source, { slots }: Template): (number | undefined)[] {
  return slots.map(({ kind, token }) => (kind === "register" ? source.registerOf(token) : undefined));
}

export function touchedWith(source: Source, template: Template, operands: readonly Filling[]): Touched {
  const examples = exampleRegisters(source, template);
  const filled = (register: number) => operands[examples.indexOf(register)]?.register ?? register;
  return { reads: template.effects.reads.map(filled), writes: template.effects.writes.map(filled) };
}

/** For each slot, and then for any literal. */
export function operandsOf(source: Source, instruction: Instruction): Filling[] {
  const slots = linesOf(instruction).flatMap((line) => line.slots);
  return slots.map(({ kind, token }) => ({
    text: token.text,
    register: kind === "register" ? source.registerOf(token) : undefined,
  }));
}

export function touchedBy(source: Source, instruction: Instruction): Touched {
  return touchedWith(source, instruction.template, operandsOf(source, instruction));
}

export const share = (a: readonly number[], b: readonly number[]) => a.some((each) => b.includes(each));
