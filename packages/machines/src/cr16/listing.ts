import { type Assembly, statementsByLine, symbolValues } from "@asmgrade/assembler";
import { hex, unitsToHex, unsigned } from "@asmgrade/formats";

const MARGIN = 13;

export function listing(assembly: Assembly): string {
  const byLine = statementsByLine(assembly);
  const rows = assembly.lines.flatMap((source, index) => {
    const emitted = (byLine.get(index + 1) ?? []).map(({ at, units }) => `${hex(at, 4)}: ${unitsToHex(units, 16)}`);
    const [first = "", ...others] = emitted;
    return [first.padEnd(MARGIN) + source, ...others.map((row) => row.padEnd(MARGIN))];
  });
  return rows.map((row) => `${row}\n`).join("");
}

export function symbolTable(assembly: Assembly): string {
  return [...symbolValues(assembly)].map(([name, value]) => `${name} = ${hex(unsigned(value, 16), 4)}\n`).join("");
}
