import { type Assembly, type Placement, placementsByLine } from "@asmgrade/assembler";
import { hex, unsigned } from "@asmgrade/base";
import { type Segment, unitsToHex } from "@asmgrade/formats";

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

/** An address and the units at it: `0010: 4A2F`. */
export function codeRow({ at, units }: Segment, radix: Radix, addressWidth: number, unitBits: number): string {
  return `${addressText(at, radix, addressWidth)}: ${unitsToHex(units, unitBits)}`;
}

/** A line `NAME = VALUE` for each symbol. */
export function symbolRows(values: Iterable<[string, number]>, style: TableStyle, digits: number, bits: number) {
  const { radix = 16, separator = " = " } = style;
  return [...values].map(([name, value]) => `${name}${separator}${valueText(value, radix, digits, bits)}\n`).join("");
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
