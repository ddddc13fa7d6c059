import { type Assembly, symbolValues } from "@asmgrade/assembler";
import { besideSource, codeRow, type Radix, symbolRows, type TableStyle } from "../listing.ts";

const MARGIN = 13;

export function listing(assembly: Assembly, radix: Radix = 16): string {
  const rows = besideSource(assembly, MARGIN, (placement) => [codeRow(placement, radix, 4, 16)]);
  return rows.map((row) => `${row}\n`).join("");
}

export function symbolTable(assembly: Assembly, style: TableStyle = {}): string {
  return symbolRows(symbolValues(assembly), style, 4, 16);
}
