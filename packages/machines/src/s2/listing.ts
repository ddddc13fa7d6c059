import { type Assembly, symbolValues } from "@asmgrade/assembler";
import { besideSource, codeRow, type Radix, symbolRows, type TableStyle, trimmedText } from "../listing.ts";

const ADDRESS_WIDTH = 7;
const MARGIN = 19;

/** Addresses are decimal, as they are in source and in object text. */
export function listing(assembly: Assembly, radix: Radix = 10): string {
  return trimmedText(besideSource(assembly, MARGIN, (placement) => [codeRow(placement, radix, ADDRESS_WIDTH, 32)]));
}

export function symbolTable(assembly: Assembly, { radix = 10, separator = " " }: TableStyle = {}): string {
  return symbolRows(symbolValues(assembly), { radix, separator }, 1, 32);
}
