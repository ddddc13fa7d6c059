import type { Assembly } from "@asmgrade/assembler";
import { type Diagnostic, groupBy, quoted } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { readSymbols, readTypedSymbols, type SymbolRow, type TableRules } from "@asmgrade/formats/symbols";
import type { Machine } from "@asmgrade/machines";
import { listedProgram } from "./listed-program.ts";
import type { Meaning, OutputFormat } from "./output.ts";
import { type ProgramSymbols, qualified, symbolsOf, type TableSymbol } from "./symbols.ts";

type Sections = ProgramSymbols["sections"];

/** The symbols that a table must hold. */
export function requiredSymbols(assembly: Assembly, { sectionNames }: OutputFormat): TableSymbol[] {
  return [...symbolsOf(assembly).byKey.values()].filter(
    ({ namesSection }) => !namesSection || sectionNames === "listed",
  );
}

function splitBefore(
  rows: readonly SymbolRow[],
  starts: (row: SymbolRow, before: SymbolRow) => boolean,
): SymbolRow[][] {
  const groups: SymbolRow[][] = [];
  for (const [index, row] of rows.entries()) {
    const before = rows[index - 1];
    if (!before || starts(row, before)) groups.push([]);
    groups.at(-1)?.push(row);
  }
  return groups;
}

const paragraphsOf = (rows: readonly SymbolRow[]) =>
  splitBefore(rows, (row, before) => row.span.line > before.span.line + 1);

const sectionNamed = (sections: Sections, { name }: SymbolRow) =>
  sections.findIndex((own) => own.get(name)?.namesSection);

/** The section of each row, if there is one group for each section: the one that it names, or else the next. */
function sectionsByGroup(groups: readonly SymbolRow[][], sections: Sections): number[] | undefined {
  const named = groups.map((group) => group.map((row) => sectionNamed(sections, row)).find((index) => index >= 0));
  const hasLabels = (index: number) => [...(sections[index]?.values() ?? [])].some(({ namesSection }) => !namesSection);
  const unnamed = [...sections.keys()].filter((index) => !named.includes(index) && hasLabels(index));
  const chosen = named.map((index) => index ?? unnamed.shift() ?? -1);
  if (unnamed.length > 0 || chosen.includes(-1) || new Set(chosen).size < chosen.length) return undefined;
  return groups.flatMap((group, index) => group.map(() => chosen[index] ?? 0));
}

/** In one list, a name's first row is for the first section that has it, its second for the second, and so on. */
function sectionsByTurn(rows: readonly SymbolRow[], sections: Sections): number[] {
  const owners = groupBy(
    sections.flatMap((own) => [...own.values()]),
    ({ name }) => name,
  );
  return rows.map(({ name }) => {
    const waiting = owners.get(name) ?? [];
    return (waiting.length > 1 ? waiting.shift() : waiting[0])?.section ?? 0;
  });
}

function sectionOfEach(rows: readonly SymbolRow[], sections: Sections): number[] {
  if (sections.length === 1) return rows.map(() => 0);
  const byName = sectionsByGroup(
    splitBefore(rows, (row) => sectionNamed(sections, row) >= 0),
    sections,
  );
  // In a sorted list a section's name lies among its symbols, and then it is no heading.
  const isHeaded = rows.every(({ name }, index) => sections[byName?.[index] ?? -1]?.has(name));
  return (
    sectionsByGroup(paragraphsOf(rows), sections) ?? (isHeaded ? byName : undefined) ?? sectionsByTurn(rows, sections)
  );
}

function keysOf(rows: readonly SymbolRow[], assembly: Assembly | undefined): string[] {
  if (!assembly)
    return paragraphsOf(rows).flatMap((group, index) => group.map(({ name }) => (index ? `${index}.${name}` : name)));
  const { byKey, sections } = symbolsOf(assembly);
  return sectionOfEach(rows, sections).map((section, index) => {
    const name = rows[index]?.name ?? "";
    return sections[section]?.get(name)?.key ?? (byKey.has(name) ? qualified(assembly, section, name) : name);
  });
}

function typedRules(machine: Machine, format: OutputFormat, assembly: Assembly): TableRules {
  const byName = groupBy(symbolsOf(assembly).byKey.values(), ({ name }) => name);
  const spellings = new Map([...byName.keys()].map((name) => [name.toLowerCase(), name]));
  const { source, values } = listedProgram(machine, assembly);
  return {
    radix: format.radix ?? 16,
    wordBits: wordBits(machine.geometry),
    source,
    required: requiredSymbols(assembly, format).map(({ name }) => name),
    isKnown: (value) => values.has(value),
    symbolNamed(word) {
      // Markdown's emphasis is part of the word.
      const name = byName.has(word)
        ? word
        : (spellings.get(word.toLowerCase()) ?? spellings.get(word.toLowerCase().replace(/^(_+)(.+)\1$/, "$2")));
      return name === undefined ? undefined : { name, lines: byName.get(name)?.map(({ span }) => span.line) ?? [] };
    },
  };
}

function readRows(machine: Machine, format: OutputFormat, bytes: Uint8Array, assembly: Assembly | undefined) {
  if (format.typed && assembly) return readTypedSymbols(bytes, typedRules(machine, format, assembly));
  const sections = assembly ? symbolsOf(assembly).sections : [];
  const isSection = (word: string) => sections.some((own) => own.get(word)?.namesSection);
  const isHeading = (text: string) =>
    sections.length > 1 && /^\W*(?:[a-z ]+\W+)?([\w$]+)\W*$/i.exec(text)?.slice(1).some(isSection) === true;
  return readSymbols(bytes, { radix: format.radix ?? 16, separator: format.separator, isHeading });
}

/** A table's symbols by their keys. A section's name that is rightly listed, and need not be, is left out. */
export function readTable(machine: Machine, format: OutputFormat, bytes: Uint8Array, assembly?: Assembly): Meaning {
  const { rows, diagnostics, doubts } = readRows(machine, format, bytes, assembly);
  const keys = keysOf(rows, assembly);
  const symbols = new Map<string, number>();
  const repeats: Diagnostic[] = [];
  for (const [index, { name, value, span }] of rows.entries()) {
    const key = keys[index] ?? name;
    if (!symbols.has(key)) symbols.set(key, value);
    else
      repeats.push({
        severity: "error",
        ...span,
        code: "duplicate-label",
        message: `${quoted(name)} is listed twice`,
        help: "keep one of the two",
      });
  }
  if (assembly && (format.sectionNames ?? "optional") === "optional") {
    for (const { key, value, namesSection } of symbolsOf(assembly).byKey.values()) {
      if (namesSection && symbols.get(key) === value) symbols.delete(key);
    }
  }
  return {
    object: { modules: [] },
    symbols,
    diagnostics: [...diagnostics, ...repeats].sort((a, b) => a.line - b.line),
    doubts,
  };
}
