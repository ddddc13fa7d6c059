import { type Assembly, statementsByLine, symbolValues } from "@asmgrade/assembler";
import { hex, unitsToHex } from "@asmgrade/formats";

const MARGIN = 21;

export function listing(assembly: Assembly): string {
  const byLine = statementsByLine(assembly);
  const rows = assembly.lines.map((source, index) => {
    const [statement] = byLine.get(index + 1) ?? [];
    const emitted = statement ? `${hex(statement.at, 8)}: ${unitsToHex(statement.units, 8)}` : "";
    return `${(emitted.padEnd(MARGIN) + source).trimEnd()}\n`;
  });
  return rows.join("");
}

/** As the course asks an assembler to print it: decimal addresses, here in order of address and then name. */
export function symbolTable(assembly: Assembly): string {
  return [...symbolValues(assembly)]
    .sort(([name, address], [otherName, otherAddress]) => address - otherAddress || (name < otherName ? -1 : 1))
    .map(([name, address]) => `${name} ${address}\n`)
    .join("");
}
