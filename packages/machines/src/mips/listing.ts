import { type Assembly, symbolValues } from "@asmgrade/assembler";
import { unitsToHex } from "@asmgrade/formats";
import { addressText, besideSource, type Radix, type TableStyle, trimmedText, valueText } from "../listing.ts";

const MARGIN = 21;

export function listing(assembly: Assembly, radix: Radix = 16): string {
  return trimmedText(
    besideSource(assembly, MARGIN, ({ at, units }) => [`${addressText(at, radix, 8)}: ${unitsToHex(units, 8)}`]),
  );
}

/** As the course asks an assembler to print it: decimal addresses, here in order of address and then name. */
export function symbolTable(assembly: Assembly, { radix = 10, separator = " " }: TableStyle = {}): string {
  return [...symbolValues(assembly)]
    .sort(([name, address], [otherName, otherAddress]) => address - otherAddress || (name < otherName ? -1 : 1))
    .map(([name, address]) => `${name}${separator}${valueText(address, radix, 8, 32)}\n`)
    .join("");
}
