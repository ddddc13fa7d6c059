import { type Assembly, statementsByLine, symbolValues } from "@asmgrade/assembler";
import { unitsToHex } from "@asmgrade/formats";

const ADDRESS_WIDTH = 7;
const MARGIN = 19;

/** Addresses are decimal, as they are in source and in object text. */
export function listing(assembly: Assembly): string {
  const byLine = statementsByLine(assembly);
  const rows = assembly.lines.flatMap((source, index) => {
    const [first = "", ...others] = (byLine.get(index + 1) ?? []).map(
      ({ at, units }) => `${String(at).padStart(ADDRESS_WIDTH)}: ${unitsToHex(units, 32)}`,
    );
    return [first.padEnd(MARGIN) + source, ...others];
  });
  return rows.map((row) => `${row.trimEnd()}\n`).join("");
}

export function symbolTable(assembly: Assembly): string {
  return [...symbolValues(assembly)].map(([name, value]) => `${name} ${value}\n`).join("");
}
