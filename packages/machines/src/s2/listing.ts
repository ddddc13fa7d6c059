import { type Assembly, type Statement, symbolValues } from "@asmgrade/assembler";
import { unitsToHex } from "@asmgrade/formats";
import { besideSource, trimmedText } from "../listing.ts";

const ADDRESS_WIDTH = 7;
const MARGIN = 19;

/** Addresses are decimal, as they are in source and in object text. */
export function listing(assembly: Assembly): string {
  const rowsOf = ({ at, units }: Statement) => [`${String(at).padStart(ADDRESS_WIDTH)}: ${unitsToHex(units, 32)}`];
  return trimmedText(besideSource(assembly, MARGIN, rowsOf));
}

export function symbolTable(assembly: Assembly): string {
  return [...symbolValues(assembly)].map(([name, value]) => `${name} ${value}\n`).join("");
}
