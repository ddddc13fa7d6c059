import { type Assembly, type InstructionForm, type Placement, placementsByLine, unpack } from "@asmgrade/assembler";
import { counted, joinUnits, unsigned } from "@asmgrade/base";
import { wordsToHex } from "@asmgrade/formats";
import { type Machine, showAddress } from "@asmgrade/machines";
import { type Paint, printable } from "@asmgrade/reports/terminal";

const DATA_WORDS_SHOWN = 8;
const DECIMAL_ONLY_BITS = 8;

/** Three rows: each field's name, its bits, and its value. */
function fieldRows(form: InstructionForm, word: number): [string, string, string] {
  const values = unpack(form, word);
  const columns = form.fields.map(({ name, bits }) => {
    const value = values[name] ?? 0;
    const inHex = bits > DECIMAL_ONLY_BITS && value > 9 ? `=0x${value.toString(16).toUpperCase()}` : "";
    return [name, unsigned(value, bits).toString(2).padStart(bits, "0"), `${value}${inHex}`];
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
  const words = Array.from({ length: Math.min(count, DATA_WORDS_SHOWN) }, (_, index) =>
    wordsToHex(units.slice(index * unitsPerWord, (index + 1) * unitsPerWord), geometry),
  );
  return `${words.join(" ")}${count > DATA_WORDS_SHOWN ? ` … ${counted(count, "word")} in all` : ""}`;
}

function placementRows(machine: Machine, { kind, at, size, units, form }: Placement, ink: Paint): string[] {
  const { unitBits } = machine.geometry;
  const place = `  ${showAddress(machine, at)}:  `;
  if (kind === "reserved")
    return [place + ink.dim(`${counted(size, unitBits === 8 ? "byte" : "word")} reserved; nothing is written`)];
  if (!form) return [`${place}${dataWords(machine, units)}  ${ink.dim("data")}`];
  const lead = `${place}${wordsToHex(units, machine.geometry)}  `;
  const margin = " ".repeat(lead.length + 2);
  const [names, bits, values] = fieldRows(form, joinUnits(units, machine.geometry));
  return [margin + ink.dim(printable(names)), `${lead}= ${ink.cyan(bits)}`, margin + values];
}

/** For each line that takes up addresses: what it became. */
export function secondPassRows(machine: Machine, assembly: Assembly, ink: Paint): string[] {
  const blocks = [...placementsByLine(assembly)].map(([line, placements]) => [
    "",
    `line ${line}: ${printable(assembly.lines[line - 1]?.trim() ?? "")}`,
    ...placements.flatMap((placement) => placementRows(machine, placement, ink)),
  ]);
  return blocks.length > 0 ? blocks.flat().slice(1) : ["The source makes no words."];
}
