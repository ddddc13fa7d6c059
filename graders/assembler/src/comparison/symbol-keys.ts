import type { Assembly, SymbolDefinition } from "@asmgrade/assembler";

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
