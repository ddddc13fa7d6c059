import type { Assembly } from "@asmgrade/assembler";
import { unitsToHex } from "@asmgrade/formats";
import { addressText, besideSource, equations, type Radix, type TableStyle } from "../listing.ts";

const MARGIN = 13;

export function listing(assembly: Assembly, radix: Radix = 16): string {
  const rows = besideSource(assembly, MARGIN, ({ at, units }) => [
    `${addressText(at, radix, 4)}: ${unitsToHex(units, 16)}`,
  ]);
  return rows.map((row) => `${row}\n`).join("");
}

export function symbolTable(assembly: Assembly, style: TableStyle = {}): string {
  return equations(assembly, style, 4, 16);
}
