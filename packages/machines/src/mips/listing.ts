import { type Assembly, symbolValues } from "@asmgrade/assembler";
import { hex, unitsToHex } from "@asmgrade/formats";
import { besideSource, trimmedText } from "../listing.ts";

const MARGIN = 21;

export function listing(assembly: Assembly): string {
  return trimmedText(besideSource(assembly, MARGIN, ({ at, units }) => [`${hex(at, 8)}: ${unitsToHex(units, 8)}`]));
}

/** As the course asks an assembler to print it: decimal addresses, here in order of address and then name. */
export function symbolTable(assembly: Assembly): string {
  return [...symbolValues(assembly)]
    .sort(([name, address], [otherName, otherAddress]) => address - otherAddress || (name < otherName ? -1 : 1))
    .map(([name, address]) => `${name} ${address}\n`)
    .join("");
}
