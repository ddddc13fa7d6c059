import { type Operand, symbolValues, unpack } from "@asmgrade/assembler";
import { hex } from "@asmgrade/base";
import { addressDigits, imageOf, unitsToHex } from "@asmgrade/formats";
import { type DisassembledItem, disassembledItems, joinedAt } from "../disassembly.ts";
import { besideSource, codeRow, symbolRows, trimmedText } from "../listing.ts";
import type { MachineParts } from "../machine.ts";
import { type Row, sizeOf, type TableMachine } from "./table-machine.ts";

/** The instruction at an address. Bits that name a register which the machine lacks are not one. */
export function rowAt(
  machine: TableMachine,
  unitAt: (address: number) => number | undefined,
  address: number,
): { row: Row; word: number; fields: Record<string, number> } | undefined {
  const { geometry, table } = machine;
  for (let size = 1; size * geometry.unitBits <= 32; size++) {
    const word = joinedAt(unitAt, address, size, geometry);
    const row = word === undefined ? undefined : table.match(word, size * geometry.unitBits);
    if (word === undefined || !row) continue;
    const fields = unpack(row, word);
    return row.operands.every(({ field, range }) => (fields[field] ?? 0) <= range.max)
      ? { row, word, fields }
      : undefined;
  }
  return undefined;
}

function decoder(machine: TableMachine): MachineParts["decode"] {
  return (unitAt, address) => {
    const found = rowAt(machine, unitAt, address);
    if (!found) return undefined;
    const { row, word, fields } = found;
    const size = sizeOf(machine, row);
    const operandText = ({ kind, field }: Operand) => {
      const value = fields[field] ?? 0;
      if (kind === "register") return machine.registers[value];
      return kind === "target" ? address + size + value : value;
    };
    return { form: row, word, size, text: `${row.mnemonic} ${row.operands.map(operandText).join(", ")}`.trim() };
  };
}

/** The listing, symbol table and disassembly of a machine in the simple syntax. */
export function simpleText(
  machine: TableMachine,
): Pick<MachineParts, "listing" | "symbolTable" | "decode" | "disassemble"> {
  const { unitBits } = machine.geometry;
  const digits = addressDigits(machine.geometry);
  const decode = decoder(machine);
  const sourceRow = (item: DisassembledItem) =>
    `${(item.instruction?.text ?? `.word 0x${unitsToHex(item.units, unitBits)}`).padEnd(24)}; ${codeRow(item, 16, digits, unitBits)}`;

  return {
    decode,
    listing: (assembly, radix = 16) =>
      trimmedText(besideSource(assembly, digits + 12, (placement) => [codeRow(placement, radix, digits, unitBits)])),
    symbolTable: (assembly, style = {}) => symbolRows(symbolValues(assembly), style, digits, unitBits),
    disassemble(object) {
      const rows = imageOf(object).flatMap((segment) => [
        `.org 0x${hex(segment.at, digits)}`,
        ...Array.from(disassembledItems(segment, decode), sourceRow),
      ]);
      return rows.map((row) => `        ${row}\n`).join("");
    },
  };
}
