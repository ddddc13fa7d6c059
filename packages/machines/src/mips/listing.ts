import { type Assembly, symbolValues } from "@asmgrade/assembler";
import { besideSource, codeRow, type Radix, symbolRows, type TableStyle, trimmedText } from "../listing.ts";

const MARGIN = 21;

export function listing(assembly: Assembly, radix: Radix = 16): string {
  return trimmedText(besideSource(assembly, MARGIN, (placement) => [codeRow(placement, radix, 8, 8)]));
}

/** As the course asks an assembler to print it: decimal addresses, here in order of address and then name. */
export function symbolTable(assembly: Assembly, { radix = 10, separator = " " }: TableStyle = {}): string {
  const sorted = [...symbolValues(assembly)].sort(([a, aAt], [b, bAt]) => aAt - bAt || (a < b ? -1 : 1));
  return symbolRows(sorted, { radix, separator }, 8, 32);
}
