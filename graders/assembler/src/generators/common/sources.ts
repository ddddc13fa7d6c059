import type { Fault, Limits, TestSource } from "@asmgrade/native-grading/features";

/** A text with a fault, or several that have that fault in different ways. */
export type Ways = string | readonly string[];

/** What is wrong, as a phrase that can follow "Refuses", and the lines that have that fault. */
export type Faults = Record<string, Ways>;

export const waysOf = (ways: Ways): readonly string[] => (typeof ways === "string" ? [ways] : ways);

/** A line of a valid source, which may come with ways to break it. */
export type SourceLine = string | { text: string; faults: Faults };

export const joined = (lines: readonly string[]) => [...lines, ""].join("\n");

export function valid(name: string, lines: readonly string[]): TestSource {
  return { name, text: joined(lines) };
}

/** A statement in its column, after its label if it has one. */
export function columns(label: string, statement: string): string {
  return `${label.padEnd(7)} ${statement}`.trimEnd();
}

/** A line and its broken versions, each laid out by `layOut`. */
export function breakable(text: string, faults: Faults, layOut = (line: string) => columns("", line)): SourceLine {
  const entries = Object.entries(faults).map(([description, ways]) => [description, waysOf(ways).map(layOut)]);
  return { text: layOut(text), faults: Object.fromEntries(entries) };
}

/** Like `breakable`, for lines that are laid out already. */
export function breakableLine(text: string, faults: Faults): SourceLine {
  return { text, faults };
}

export function refusal(text: string, fault: Fault): TestSource {
  return { name: `Refuses ${fault.description}`, text, fault };
}

/**
 * An invalid source for each fault. All share the unbroken lines as their mended twin, which saves runs.
 * Keep those lines well inside every limit, so that an assembler which is too strict loses only valid tests.
 */
export function refusals(lines: readonly SourceLine[]): TestSource[] {
  const texts = lines.map((line) => (typeof line === "string" ? line : line.text));
  const mended = joined(texts);
  return lines.flatMap((line, index) =>
    Object.entries(typeof line === "string" ? {} : line.faults).flatMap(([description, ways]) =>
      waysOf(ways).map((broken) =>
        refusal(joined(texts.with(index, broken)), { line: index + 1, description, mended }),
      ),
    ),
  );
}

/** One step past each end of a range. */
export function pastLimits(what: string, { min, max }: Limits, spell: (value: number) => string): Faults {
  return { [`${what} above ${max}`]: spell(max + 1), [`${what} below ${min}`]: spell(min - 1) };
}
