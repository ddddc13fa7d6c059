import { type Assembly, type Placement, symbolValues } from "@asmgrade/assembler";
import { plainCharacters } from "@asmgrade/base";
import { addressText, type Radix, type TableStyle, valueText } from "../listing.ts";
import { lowerHex } from "./state.ts";

/** An instruction without its label, or a variable's name. */
function caption({ kind, span }: Placement, lines: readonly string[]): string {
  const start = span.column - 1;
  const text = plainCharacters(lines[span.line - 1] ?? "").slice(start, start + span.length);
  const words = text.split(/[\s,:]+/);
  return (kind === "instruction" ? words : words.slice(0, 1)).join(" ");
}

export function listing({ placements, lines }: Assembly, radix: Radix = 16): string {
  const rowsOf = (placement: Placement) =>
    placement.units.map((unit, offset) => {
      const row = `${addressText(placement.at + offset, radix, 3).toLowerCase()} ${lowerHex(unit, 4)}`;
      return offset === 0 ? `${row} ${caption(placement, lines)}\n` : `${row}\n`;
    });
  return placements
    .toSorted((a, b) => a.at - b.at)
    .flatMap(rowsOf)
    .join("");
}

export function symbolTable(assembly: Assembly, { radix = 16, separator = " = " }: TableStyle = {}): string {
  return [...symbolValues(assembly)]
    .map(([name, value]) => `${name}${separator}${valueText(value, radix, 3, 16).toLowerCase()}\n`)
    .join("");
}
