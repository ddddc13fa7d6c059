import type { Assembly, Placement } from "@asmgrade/assembler";
import { unitsToHex } from "@asmgrade/formats";
import { addressText, besideSource, equations, type Radix, type TableStyle, trimmedText } from "../listing.ts";

const ADDRESS_WIDTH = 7;
const MARGIN = 19;

/** Addresses are decimal, as they are in source and in object text. */
export function listing(assembly: Assembly, radix: Radix = 10): string {
  const rowsOf = ({ at, units }: Placement) => [`${addressText(at, radix, ADDRESS_WIDTH)}: ${unitsToHex(units, 32)}`];
  return trimmedText(besideSource(assembly, MARGIN, rowsOf));
}

export function symbolTable(assembly: Assembly, { radix = 10, separator = " " }: TableStyle = {}): string {
  return equations(assembly, { radix, separator }, 1, 32);
}
