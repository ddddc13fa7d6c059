import { type Assembly, type Placement, placementsByLine, symbolValues } from "@asmgrade/assembler";
import { hex, unsigned } from "@asmgrade/base";

export type Radix = 10 | 16;

/** How an assignment wants a symbol table written, where that is not the machine's own way. */
export interface TableStyle {
  radix?: Radix;
  separator?: string;
  omitsSectionNames?: boolean;
}

/** An address, right-aligned in a column that is `width` wide. */
export function addressText(at: number, radix: Radix, width: number): string {
  return radix === 16 ? hex(at, width) : String(at).padStart(width);
}

/** In hex, a negative value is written as a word of `bits` bits. */
export function valueText(value: number, radix: Radix, digits: number, bits: number): string {
  return radix === 16 ? hex(value < 0 ? unsigned(value, bits) : value, digits) : String(value);
}

/** A line `NAME = VALUE` for each symbol, in the order of the source. */
export function equations(
  assembly: Assembly,
  { radix = 16, separator = " = " }: TableStyle,
  digits: number,
  bits: number,
) {
  return [...symbolValues(assembly)]
    .map(([name, value]) => `${name}${separator}${valueText(value, radix, digits, bits)}\n`)
    .join("");
}

/** Each source line behind a margin that holds its first row of code. Its other rows follow by themselves. */
export function besideSource(assembly: Assembly, margin: number, rowsOf: (placement: Placement) => string[]): string[] {
  const byLine = placementsByLine(assembly);
  const rows: string[] = [];
  for (const [index, source] of assembly.lines.entries()) {
    const first = rows.length;
    for (const placement of byLine.get(index + 1) ?? []) {
      for (const row of rowsOf(placement)) rows.push(row.padEnd(margin));
    }
    rows[first] = (rows[first] ?? " ".repeat(margin)) + source;
  }
  return rows;
}

/** The rows as text, with no blanks at their ends. */
export function trimmedText(rows: readonly string[]): string {
  return rows.map((row) => `${row.trimEnd()}\n`).join("");
}
