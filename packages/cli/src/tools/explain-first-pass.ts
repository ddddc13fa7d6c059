import { type Assembly, type Placement, placementsByLine, type SymbolDefinition } from "@asmgrade/assembler";
import { type Machine, showAddress } from "@asmgrade/machines";
import { expandTabs, type Paint, printable } from "@asmgrade/reports/terminal";

const WIDEST_PADDING = 28;

/** Rows under a dim heading. A cell that is far wider than the rest pushes only its own row aside. */
function table(heading: readonly string[], rows: readonly string[][], ink: Paint): string[] {
  const widths = heading.map((title, column) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(row[column]?.length ?? 0, WIDEST_PADDING)), title.length),
  );
  const line = (cells: readonly string[]) =>
    printable(cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")).trimEnd();
  return [ink.dim(line(heading)), ...rows.map(line)];
}

function symbolValue(machine: Machine, { kind, value }: SymbolDefinition): string {
  if (kind === "import") return "imported";
  if (value === undefined) return "unknown";
  return value < 0 ? String(value) : showAddress(machine, value);
}

function allSymbols({ sections }: Assembly): SymbolDefinition[] {
  return sections.flatMap(({ symbols }) => [...symbols.values()]);
}

function totalSize(placements: readonly Placement[]): number {
  return placements.reduce((total, { size }) => total + size, 0);
}

/** For each line with anything on it: the location counter, what it adds, and the symbols that it defines. */
export function firstPassRows(machine: Machine, assembly: Assembly, ink: Paint): string[] {
  const placed = placementsByLine(assembly);
  const defined = new Map<number, string>();
  for (const symbol of allSymbols(assembly)) {
    const earlier = defined.get(symbol.span.line);
    defined.set(symbol.span.line, `${earlier ? `${earlier}, ` : ""}${symbol.name} = ${symbolValue(machine, symbol)}`);
  }
  const rows = assembly.lines.flatMap((text, index) => {
    if (text.trim() === "") return [];
    const placements = placed.get(index + 1) ?? [];
    const [first] = placements;
    const layout = first ? [showAddress(machine, first.at), `+${totalSize(placements)}`] : ["", ""];
    return [[String(index + 1), ...layout, defined.get(index + 1) ?? "", expandTabs(text)]];
  });
  const unit = machine.geometry.unitBits === 8 ? "bytes" : "words";
  return [
    ...table(["line", "location", "size", "defines", "source"], rows, ink),
    "",
    `Locations and values are in hex; sizes are decimal, in ${unit}.`,
  ];
}

export function symbolRows(machine: Machine, assembly: Assembly, ink: Paint): string[] {
  const rows = allSymbols(assembly).map((symbol) => [
    symbol.name,
    symbolValue(machine, symbol),
    symbol.kind,
    String(symbol.span.line),
  ]);
  return rows.length > 0 ? table(["symbol", "value", "kind", "line"], rows, ink) : ["The source defines no symbols."];
}
