import type { Assembly, SymbolDefinition } from "@asmgrade/assembler";
import { fitsEitherWay, unsigned } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import type { Finding } from "./finding.ts";
import type { Meaning } from "./output.ts";
import type { ExpectedOutput, Reference } from "./reference.ts";

/** A symbol that has a value. Its key is its name, or `SECTION.NAME` when an earlier section has that name too. */
export interface TableSymbol extends SymbolDefinition {
  key: string;
  value: number;
  /** The index of its section. */
  section: number;
}

export interface ProgramSymbols {
  byKey: ReadonlyMap<string, TableSymbol>;
  /** For each section, by name. */
  sections: readonly ReadonlyMap<string, TableSymbol>[];
}

const KNOWN = new WeakMap<Assembly, ProgramSymbols>();

export function qualified({ object }: Assembly, section: number, name: string): string {
  return `${object.modules[section]?.name || section + 1}.${name}`;
}

/** The symbols of all of a program's sections. */
export function symbolsOf(assembly: Assembly): ProgramSymbols {
  const known = KNOWN.get(assembly);
  if (known) return known;
  const byKey = new Map<string, TableSymbol>();
  const sections = assembly.sections.map(({ symbols }, section) => {
    const own = new Map<string, TableSymbol>();
    for (const definition of symbols.values()) {
      const { name, kind, value } = definition;
      if (kind === "import" || value === undefined) continue;
      const symbol = {
        ...definition,
        value,
        section,
        key: byKey.has(name) ? qualified(assembly, section, name) : name,
      };
      own.set(name, symbol);
      byKey.set(symbol.key, symbol);
    }
    return own;
  });
  KNOWN.set(assembly, { byKey, sections });
  return { byKey, sections };
}

type Symbols = Meaning["symbols"];

/** Where the student has what we have at an address of a section. */
export type Moved = (address: number, section: number) => number;

/** The student's table, with each value that is a constant of ours with the other sign (FFFE for -2) spelled as ours. */
export function signedAsOurs({ machine, assembly }: Reference, actual: Symbols): Symbols {
  const bits = wordBits(machine.geometry);
  const entries = [...actual].map(([key, value]) => {
    const ours = symbolsOf(assembly).byKey.get(key);
    const isSame =
      ours?.kind === "constant" && fitsEitherWay(value, bits) && unsigned(ours.value, bits) === unsigned(value, bits);
    return [key, isSame ? ours.value : value] as const;
  });
  return new Map(entries);
}

/** A label follows when it moved with its statement, or by as much as the label before it. */
export function compareSymbols(
  { assembly }: Reference,
  { format, meaning }: ExpectedOutput,
  actualSymbols: Symbols,
  moved: Moved,
): Finding[] {
  const { byKey } = symbolsOf(assembly);
  const isJudged = (key: string) =>
    meaning.symbols.has(key) || (actualSymbols.has(key) && format.sectionNames !== "omitted");
  const judged = [...byKey.values()].filter(({ key }) => isJudged(key));
  const findings: Finding[] = [];
  let before = { section: 0, drift: 0 };
  for (const { key, kind, section, value: expected } of judged.sort(
    (a, b) => a.section - b.section || a.value - b.value,
  )) {
    const actual = actualSymbols.get(key);
    const isLabel = kind === "label" && actual !== undefined;
    const follows =
      isLabel &&
      (actual === moved(expected, section) || (section === before.section && actual - expected === before.drift));
    if (isLabel) before = { section, drift: actual - expected };
    if (actual !== expected) findings.push({ kind: "symbol", name: key, expected, actual, follows });
  }
  for (const [name, actual] of actualSymbols) {
    if (!byKey.has(name) || !isJudged(name)) findings.push({ kind: "symbol", name, actual });
  }
  return findings;
}
