import { type Assembly, type Placement, symbolValues } from "@asmgrade/assembler";
import { addressDigits, unitsToHex } from "@asmgrade/formats";
import { addressText, besideSource, type Radix, type TableStyle, trimmedText, valueText } from "../listing.ts";
import type { Model } from "./state.ts";

const BYTES_PER_ROW = 6;

function codeRows({ at, units }: Placement, radix: Radix, digits: number): string[] {
  return Array.from({ length: Math.ceil(units.length / BYTES_PER_ROW) || 1 }, (_, row) => {
    const from = row * BYTES_PER_ROW;
    return `${addressText(at + from, radix, digits)}  ${unitsToHex(units.slice(from, from + BYTES_PER_ROW), 8)}`;
  });
}

/** Addresses count within each section, and the code is as the object file has it, before linking. */
export function listing(assembly: Assembly, { geometry }: Model, radix: Radix = 16): string {
  const digits = (geometry.size - 1).toString(radix).length;
  const margin = digits + 2 * BYTES_PER_ROW + 4;
  return trimmedText(besideSource(assembly, margin, (placement) => codeRows(placement, radix, digits)));
}

/** One paragraph for each section. */
export function symbolTable(assembly: Assembly, { geometry }: Model, style: TableStyle = {}): string {
  const { radix = 16, separator, omitsSectionNames } = style;
  const row = ([name, value]: [string, number]) =>
    `${separator ? name + separator : `${name.padEnd(8)} `}${valueText(value, radix, addressDigits(geometry), 24)}\n`;
  const paragraphs = assembly.sections.map(({ symbols }) => {
    const isShown = ([name]: [string, number]) => !(omitsSectionNames && symbols.get(name)?.namesSection);
    return [...symbolValues({ ...assembly, symbols })].filter(isShown).map(row).join("");
  });
  return paragraphs.join("\n");
}
