import type { InstructionForm } from "@asmgrade/assembler";
import { groupBy } from "@asmgrade/base";
import type { Limits } from "@asmgrade/native-grading/features";
import type { Spelling } from "./instruction-writer.ts";

/** An operand's place in a statement. */
export interface Slot {
  /** How `text` is written. */
  kind: "register" | "number" | "name" | "keyword";
  /** A valid operand, well inside every limit. */
  text: string;
  /** For a number: its range, and what a test's name calls it. */
  range?: Limits & { what: string };
  /** The greatest number in hex or binary, where that differs from the range's. */
  rawMax?: number;
  /** A name is not allowed here, or does not stand for its own value. */
  isLiteral?: boolean;
}

/** Statements that are written alike, so that a student's assembler tends to have one branch of code for them. */
export interface Shape {
  /** As it follows "in": "a branch". */
  name: string;
  /** The part of the language that it belongs to. The invalid sources of a part share a twin. */
  part: string;
  mnemonics: readonly string[];
  /** Its mnemonics differ only in a condition, so any one of them stands for all. */
  isConditional?: boolean;
  slots: readonly Slot[];
  write(mnemonic: string, operands: readonly string[]): string;
  /** Lays out a statement that may not have just any label. */
  line?(statement: string): string;
}

type Traits = Pick<Shape, "name" | "part" | "isConditional">;

/** The shapes of an instruction table. Forms to which `traitsOf` gives one name have one shape. */
export function shapesOf<Form extends InstructionForm>(
  forms: readonly Form[],
  { instruction }: Pick<Spelling<Form>, "instruction">,
  traitsOf: (form: Form) => Traits,
  slotOf: (operand: Form["operands"][number], form: Form) => Slot,
): Shape[] {
  return [...groupBy(forms, (form) => traitsOf(form).name).values()].map((alike) => {
    const [first] = alike;
    return {
      ...traitsOf(first),
      mnemonics: alike.map(({ mnemonic }) => mnemonic),
      slots: first.operands.map((operand) => slotOf(operand, first)),
      write: (mnemonic, operands) => instruction({ ...first, mnemonic }, operands),
    };
  });
}

export function numberSlot(what: string, { min, max }: Limits, more: Partial<Slot> = {}): Slot {
  return { kind: "number", text: "4", range: { min, max, what }, ...more };
}

/** The shape of a directive, whose operands follow it with `separator` between them. */
export function directive(name: string, part: string, slots: readonly Slot[], separator = ", "): Shape {
  return { name, part, mnemonics: [name], slots, write: (_, operands) => `${name} ${operands.join(separator)}` };
}

/** The shapes again, with a name for each number that may be one: that is often another branch of code. */
export function besideName(shapes: readonly Shape[], name: string): Shape[] {
  const named = (slot: Slot): Slot => (slot.kind === "number" ? { kind: "name", text: name } : slot);
  return shapes.map((shape) => ({ ...shape, slots: shape.slots.map(named) }));
}

/** A valid statement or, with `changes`, one that has other texts for the operands at those positions. */
export function statementOf(shape: Shape, mnemonic = shape.mnemonics[0], changes: Record<number, string> = {}): string {
  const operands = shape.slots.map(({ text }, index) => changes[index] ?? text);
  return shape.write(mnemonic ?? shape.name, operands);
}

/** Every mnemonic with each of `texts` in each of its operands. */
export function everyOperand(shapes: readonly Shape[], texts: (slot: Slot) => readonly (string | number)[]): string[] {
  return shapes.flatMap((shape) =>
    shape.mnemonics.flatMap((mnemonic) =>
      shape.slots.flatMap((slot, index) =>
        texts(slot).map((text) => statementOf(shape, mnemonic, { [index]: String(text) })),
      ),
    ),
  );
}

/** Every shape spaced in each of the ways. */
export function everySpacing(shapes: readonly Shape[], ways: readonly ((statement: string) => string)[]): string[] {
  return shapes.flatMap((shape) => ways.map((way) => way(statementOf(shape))));
}
