import { type Assembly, type Highlighted, highlight, placementsByLine, type SourceOperand } from "@asmgrade/assembler";
import { decodeBytes, encodeText, hex, sumOf } from "@asmgrade/base";
import { findCodec, hexDump, type Machine } from "@asmgrade/machines";
import type { Program } from "@asmgrade/program-grader/core";

/** What pass 1 makes of one line. */
export interface FirstPassRow {
  line: number;
  /** The location counter, where the line takes up room or defines a label. */
  at: number | undefined;
  size: number;
}

/** The lines that hold more than a comment. */
export function firstPassRows({ assembly, machine }: Program): FirstPassRow[] {
  const byLine = placementsByLine(assembly);
  const labels = [...assembly.symbols.values()].filter(({ kind }) => kind === "label");
  const labelOn = new Map(labels.map(({ span, value }) => [span.line, value]));
  return assembly.lines.flatMap((text, index) => {
    const line = index + 1;
    const placements = byLine.get(line) ?? [];
    if (placements.length === 0 && machine.dialect.parse({ number: line, text }).tokens.length === 0) return [];
    const size = sumOf(placements, ({ size }) => size);
    return [{ line, at: placements[0]?.at ?? labelOn.get(line), size }];
  });
}

/** A line without its comment. */
export function highlightCode({ dialect }: Machine, text: string): Highlighted {
  return highlight(text, dialect).filter(([kind]) => kind !== "comment");
}

/** The symbols that a line uses before they are defined: the reason for a second pass. */
export function forwardReferences({ assembly, machine }: Program, line: number): string[] {
  const { operands } = machine.dialect.parse({ number: line, text: assembly.lines[line - 1] ?? "" });
  const tokens = operands.flatMap((operand): readonly SourceOperand[] => operand.parts ?? [operand]);
  const names = new Set(tokens.flatMap(({ kind, text, mark }) => (kind === "symbol" ? text.slice(mark?.length) : [])));
  return [...names].filter((name) => (assembly.symbols.get(name)?.span.line ?? 0) > line);
}

/** In hex, with a space between words where an address holds a whole one. */
export function showUnits({ geometry: { unitBits, unitsPerWord } }: Machine, units: readonly number[]): string {
  return units.map((unit) => hex(unit, unitBits / 4)).join(unitsPerWord === 1 ? " " : "");
}

export interface OutputFile {
  extension: string;
  bytes: Uint8Array;
  /** For a binary format, a dump. */
  text: string;
}

export function formatsOf({ codecs }: Machine): string[] {
  return [...codecs.map(({ name }) => name), "listing", "symbols"];
}

/** Throws an InputError when the format cannot hold the program. */
export function outputFile(machine: Machine, assembly: Assembly, format: string): OutputFile {
  if (format === "listing" || format === "symbols") {
    const text = format === "listing" ? machine.listing(assembly) : machine.symbolTable(assembly);
    return { extension: format === "listing" ? ".lst" : ".sym", bytes: encodeText(text), text };
  }
  const { write, binary, extensions } = findCodec(machine, format);
  const bytes = write(assembly.object, machine.geometry);
  return { extension: extensions[0] ?? "", bytes, text: binary ? hexDump(bytes).join("\n") : decodeBytes(bytes) };
}
