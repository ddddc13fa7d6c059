import { unpack } from "@asmgrade/assembler";
import { hex, signed } from "@asmgrade/base";
import type { MachineParts } from "../machine.ts";
import { fieldFault } from "./cpu.ts";
import { type FormFinder, type Instruction, instructionAt } from "./instructions.ts";
import { type Fields, isImmediate, isIndirect } from "./operands.ts";
import { REGISTER_NAMES } from "./state.ts";

export function fromHere(target: number, at: number): string {
  if (target === at) return "*";
  return target > at ? `*+${target - at}` : `*-${at - target}`;
}

export function pcRelativeTarget({ disp = 0 }: Fields, at: number): number {
  return at + 3 + signed(disp, 12);
}

function plainTarget(fields: Fields, at: number): string {
  const value = fields.address ?? fields.disp ?? 0;
  if (fields.p) return fromHere(pcRelativeTarget(fields, at), at);
  if (fields.b) return `B+${value}`;
  return isImmediate(fields) ? String(value) : `0x${hex(value, 4)}`;
}

/** `target` spells the address, where the caller has a better name for it. */
export function operandText(form: Instruction, fields: Fields, at: number, target = plainTarget(fields, at)): string {
  if (form.operation.shape === "m") {
    const prefix = isImmediate(fields) ? "#" : isIndirect(fields) ? "@" : "";
    return `${prefix}${target}${fields.x ? ",X" : ""}`;
  }
  const parts = form.operands.map(({ kind, field, range }) => {
    const value = fields[field] ?? 0;
    return kind === "register" ? REGISTER_NAMES[value] : value + range.min;
  });
  return parts.join(",");
}

export function decoder(findForm: FormFinder): MachineParts["decode"] {
  return (unitAt, address) => {
    const found = instructionAt(findForm, unitAt, address);
    if (!found) return undefined;
    const { form, word } = found;
    const fields = unpack(form, word);
    if (fieldFault(form, fields)) return undefined;
    return { form, word, size: form.bits / 8, text: `${form.mnemonic} ${operandText(form, fields, address)}`.trim() };
  };
}
