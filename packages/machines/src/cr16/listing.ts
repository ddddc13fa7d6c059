import { type Assembly, symbolValues } from "@asmgrade/assembler";
import { hex, unitsToHex, unsigned } from "@asmgrade/formats";
import { besideSource } from "../listing.ts";

const MARGIN = 13;

export function listing(assembly: Assembly): string {
  const rows = besideSource(assembly, MARGIN, ({ at, units }) => [`${hex(at, 4)}: ${unitsToHex(units, 16)}`]);
  return rows.map((row) => `${row}\n`).join("");
}

export function symbolTable(assembly: Assembly): string {
  return [...symbolValues(assembly)].map(([name, value]) => `${name} = ${hex(unsigned(value, 16), 4)}\n`).join("");
}
