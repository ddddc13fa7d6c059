import { type Operand, unpack } from "@asmgrade/assembler";
import { hex, signed } from "@asmgrade/base";
import { imageOf, type ObjectFile, unitsToHex } from "@asmgrade/formats";
import { type DisassembledItem, disassembledItems, wordDecoder } from "../disassembly.ts";
import type { MachineParts } from "../machine.ts";
import type { Instruction, Table } from "./instructions.ts";
import { branchBias, type Cr16Options } from "./options.ts";
import { GEOMETRY, shiftDistance } from "./state.ts";

function operandText(form: Instruction, operand: Operand, value: number, options: Cr16Options): string {
  if (operand.kind === "register") return `r${value}`;
  if (operand.kind === "target") return String(value);
  // No distance spells the field 0x10.
  if (operand.field === "amount")
    return value === 16 ? "0x10" : String(shiftDistance(value, options.lshi === "twos-complement"));
  return form.extension === "sign" ? String(signed(value, 8)) : `0x${hex(value, 2)}`;
}

export function disassembler(table: Table, options: Cr16Options): Pick<MachineParts, "decode" | "disassemble"> {
  const decode = wordDecoder(table, GEOMETRY, (form, word) => {
    const fields = unpack(form, word);
    const operands = form.operands.map((operand) => operandText(form, operand, fields[operand.field], options));
    const isNameable = form.operands.every(
      ({ kind, field }) => kind !== "register" || fields[field] < Number(options.registers),
    );
    return isNameable ? `${form.mnemonic} ${operands.join(", ")}` : undefined;
  });

  const row = ({ at, units, instruction }: DisassembledItem) => {
    const digits = unitsToHex(units, 16);
    const isBranch = instruction?.form.group === "branches";
    const target = isBranch ? `, to ${hex((at + branchBias(options) + signed(instruction.word, 8)) & 0xffff, 4)}` : "";
    return `${(instruction?.text ?? `.word 0x${digits}`).padEnd(16)}; ${hex(at, 4)}: ${digits}${target}`;
  };

  const disassemble = (object: ObjectFile) => {
    const rows = imageOf(object).flatMap((segment) => [
      `.org 0x${hex(segment.at, 4)}`,
      ...Array.from(disassembledItems(segment, decode), row),
    ]);
    return [...rows, ".end"].map((text) => `        ${text}\n`).join("");
  };

  return { decode, disassemble };
}
