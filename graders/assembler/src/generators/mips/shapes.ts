import type { Random } from "@asmgrade/harness/random";
import type { Instruction } from "@asmgrade/machines/mips";
import { besideName, directive, numberSlot, type Shape, type Slot, shapesOf } from "../common/index.ts";
import { type Forms, OFFSET, SPELLING, WORD } from "./language.ts";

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
