// The text of `asm --explain`.
import { type Assembly, type Placement, placementsByLine, type SymbolDefinition } from "@asmgrade/assembler";
import { chunks, counted, decodeBytes, groupBy, hasErrors, hex, InputError, splitLines, sumOf } from "@asmgrade/base";
import { type Codec, wordsToHex } from "@asmgrade/formats";
import { type BitField, bitFields, hexDump, type Machine, showAddress } from "@asmgrade/machines";
import { expandTabs, type Paint, paint, printable, type Style } from "@asmgrade/reports/terminal";

const WIDEST_PADDING = 28;
const DATA_WORDS_SHOWN = 8;
const DECIMAL_ONLY_BITS = 8;

const unitName = ({ geometry }: Machine) => (geometry.unitBits === 8 ? "byte" : "word");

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

/** For each line with anything on it: the location counter, what it adds, and the symbols that it defines. */
function firstPassRows(machine: Machine, assembly: Assembly, symbols: SymbolDefinition[], ink: Paint): string[] {
  const placed = placementsByLine(assembly);
  const defined = groupBy(symbols, ({ span }) => span.line);
  const rows = assembly.lines.flatMap((text, index) => {
    if (text.trim() === "") return [];
    const placements = placed.get(index + 1) ?? [];
    const [first] = placements;
    const layout = first ? [showAddress(machine, first.at), `+${sumOf(placements, ({ size }) => size)}`] : ["", ""];
    const definitions = defined.get(index + 1)?.map((symbol) => `${symbol.name} = ${symbolValue(machine, symbol)}`);
    return [[String(index + 1), ...layout, definitions?.join(", ") ?? "", expandTabs(text)]];
  });
  return [
    ...table(["line", "location", "size", "defines", "source"], rows, ink),
    "",
    `Locations and values are in hex; sizes are decimal, in ${unitName(machine)}s.`,
  ];
}

function symbolRows(machine: Machine, symbols: SymbolDefinition[], ink: Paint): string[] {
  const rows = symbols.map((symbol) => [
    symbol.name,
    symbolValue(machine, symbol),
    symbol.kind,
    String(symbol.span.line),
  ]);
  return rows.length > 0 ? table(["symbol", "value", "kind", "line"], rows, ink) : ["The source defines no symbols."];
}

/** Three rows: each field's name, its bits, and its value. */
function fieldRows(fields: readonly BitField[]): [string, string, string] {
  const columns = fields.map(({ name, digits, value }) => {
    const inHex = digits.length > DECIMAL_ONLY_BITS && value > 9 ? `=0x${hex(value)}` : "";
    return [name, digits, `${value}${inHex}`];
  });
  const row = (index: number) =>
    columns
      .map((cells) => (cells[index] ?? "").padEnd(Math.max(...cells.map(({ length }) => length))))
      .join("  ")
      .trimEnd();
  return [row(0), row(1), row(2)];
}

function dataWords({ geometry }: Machine, units: readonly number[]): string {
  const { unitsPerWord } = geometry;
  const count = Math.ceil(units.length / unitsPerWord);
  const shown = units.slice(0, DATA_WORDS_SHOWN * unitsPerWord);
  const words = chunks(shown, unitsPerWord).map((word) => wordsToHex(word, geometry));
  return `${words.join(" ")}${count > DATA_WORDS_SHOWN ? ` … ${counted(count, "word")} in all` : ""}`;
}

function placementRows(machine: Machine, placement: Placement, ink: Paint): string[] {
  const { kind, at, size, units, form } = placement;
  const place = `  ${showAddress(machine, at)}:  `;
  if (kind === "reserved") return [place + ink.dim(`${counted(size, unitName(machine))} reserved; nothing is written`)];
  if (!form) return [`${place}${dataWords(machine, units)}  ${ink.dim("data")}`];
  const lead = `${place}${wordsToHex(units, machine.geometry)}  `;
  const margin = " ".repeat(lead.length + 2);
  const [names, bits, values] = fieldRows(bitFields(machine, placement));
  return [margin + ink.dim(printable(names)), `${lead}= ${ink.cyan(bits)}`, margin + values];
}

/** For each line that takes up addresses: what it became. */
function secondPassRows(machine: Machine, assembly: Assembly, ink: Paint): string[] {
  const blocks = [...placementsByLine(assembly)].map(([line, placements]) => [
    "",
    `line ${line}: ${printable(assembly.lines[line - 1]?.trim() ?? "")}`,
    ...placements.flatMap((placement) => placementRows(machine, placement, ink)),
  ]);
  return blocks.length > 0 ? blocks.flat().slice(1) : ["The source makes no words."];
}

/** In the first of the formats that can hold the program. */
function objectFile(machine: Machine, { object }: Assembly, codecs: readonly Codec[]): [string, string[]] {
  const refusals: string[] = [];
  for (const codec of codecs) {
    try {
      const bytes = codec.write(object, machine.geometry);
      if (codec.binary) return [`The object file (${codec.name}, shown in hex)`, hexDump(bytes)];
      return [`The object file (${codec.name})`, splitLines(decodeBytes(bytes)).map((line) => printable(line))];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error.message);
    }
  }
  throw new InputError(refusals[0]);
}

/** The two passes, for a learner. With errors it stops after the symbol table, as pass 2 could only guess. */
export function explainPasses(machine: Machine, assembly: Assembly, codec: Codec | undefined, style: Style): string {
  const ink = paint(style);
  const symbols = assembly.sections.flatMap((section) => [...section.symbols.values()]);
  const parts: [string, string[]][] = [
    ["Pass 1: give each line an address, and record each symbol", firstPassRows(machine, assembly, symbols, ink)],
    ["The symbol table", symbolRows(machine, symbols, ink)],
  ];
  if (!hasErrors(assembly.diagnostics)) {
    parts.push(
      ["Pass 2: fill in each field, now that every symbol is known", secondPassRows(machine, assembly, ink)],
      objectFile(machine, assembly, codec ? [codec] : machine.codecs),
    );
  }
  return parts.map(([title, rows]) => `${ink.bold(title)}\n\n${rows.join("\n")}\n`).join("\n");
}
