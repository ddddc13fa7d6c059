import { type Assembly, type Statement, symbolValues } from "@asmgrade/assembler";
import { addressDigits, hex, unitsToHex, unsigned } from "@asmgrade/formats";
import { besideSource, trimmedText } from "../listing.ts";
import type { Model } from "./state.ts";

const BYTES_PER_ROW = 6;

function codeRows({ at, units }: Statement, digits: number): string[] {
  return Array.from({ length: Math.ceil(units.length / BYTES_PER_ROW) || 1 }, (_, row) => {
    const from = row * BYTES_PER_ROW;
    return `${hex(at + from, digits)}  ${unitsToHex(units.slice(from, from + BYTES_PER_ROW), 8)}`;
  });
}

/** Addresses count within each section, and the code is as the object file has it, before linking. */
export function listing(assembly: Assembly, { geometry }: Model): string {
  const digits = addressDigits(geometry);
  const margin = digits + 2 * BYTES_PER_ROW + 4;
  return trimmedText(besideSource(assembly, margin, (statement) => codeRows(statement, digits)));
}

/** One paragraph for each section. */
export function symbolTable(assembly: Assembly, { geometry }: Model): string {
  const row = ([name, value]: [string, number]) =>
    `${name.padEnd(8)} ${hex(value < 0 ? unsigned(value, 24) : value, addressDigits(geometry))}\n`;
  return assembly.sections
    .map(({ symbols }) => [...symbolValues({ ...assembly, symbols })].map(row).join(""))
    .join("\n");
}
