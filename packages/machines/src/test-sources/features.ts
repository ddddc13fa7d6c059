import type { Limits } from "./choices.ts";
import type { Chooser, SourceFeature, TestSource } from "./types.ts";

/** What is wrong, as a phrase that can follow "Refuses", and the line that has that fault. */
export type Faults = Record<string, string>;

/** A line of a valid source, which may come with ways to break it. */
export type Line = string | { text: string; faults: Faults };

export function feature(name: string, summary: string, generate: (random: Chooser) => TestSource[]): SourceFeature {
  return { name, summary, generate };
}

const joined = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join("");

export function valid(name: string, lines: readonly string[]): TestSource {
  return { name, text: joined(lines) };
}

/** A statement in its column, after its label if it has one. */
export function columns(label: string, statement: string): string {
  return `${label.padEnd(7)} ${statement}`.trimEnd();
}

/** A line and its broken versions, each laid out by `layOut`. */
export function breakable(text: string, faults: Faults, layOut = (line: string) => columns("", line)): Line {
  const entries = Object.entries(faults).map(([description, line]) => [description, layOut(line)]);
  return { text: layOut(text), faults: Object.fromEntries(entries) };
}

/** Like `breakable`, for lines that are laid out already. */
export function breakableLine(text: string, faults: Faults): Line {
  return { text, faults };
}

/**
 * An invalid source for each fault. All share the unbroken lines as their mended twin, which saves runs.
 * Keep those lines well inside every limit, so that an assembler which is too strict loses only valid tests.
 */
export function refusals(lines: readonly Line[]): TestSource[] {
  const texts = lines.map((line) => (typeof line === "string" ? line : line.text));
  const mended = joined(texts);
  return lines.flatMap((line, index) =>
    Object.entries(typeof line === "string" ? {} : line.faults).map(([description, broken]) => ({
      name: `Refuses ${description}`,
      text: joined(texts.with(index, broken)),
      fault: { line: index + 1, description, mended },
    })),
  );
}

/** Each statement, and its version with one more operand: assemblers tend to count operands shape by shape. */
export function withExtraOperand(statements: readonly string[], extra: string): Line[] {
  return statements.map((text) => breakable(text, { [`an extra operand in ${text.split(" ")[0]}`]: text + extra }));
}

/** One step past each end of a range. */
export function pastLimits(what: string, { min, max }: Limits, spell: (value: number) => string): Faults {
  return { [`${what} above ${max}`]: spell(max + 1), [`${what} below ${min}`]: spell(min - 1) };
}
