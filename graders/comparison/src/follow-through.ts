import { Assembler, assemble, type Statement, type SymbolDefinition, type Token } from "@asmgrade/assembler";
import type { Reference } from "./reference.ts";

/** What a student took the program's addresses and symbols to be. */
export interface Beliefs {
  address(ours: number): number;
  /** Where one is absent, a label is taken to have moved with its address. */
  symbols: ReadonlyMap<string, number>;
}

/** The units that each statement would rightly have, if the student's beliefs were true. */
export function unitsGiven({ machine, source, assembly }: Reference, beliefs: Beliefs): Map<Statement, number[]> {
  class Believer extends Assembler {
    override lookUp(token: Token): SymbolDefinition | undefined {
      const symbol = super.lookUp(token);
      if (symbol?.value === undefined) return symbol;
      const moved = symbol.kind === "label" ? beliefs.address(symbol.value) : symbol.value;
      return { ...symbol, value: beliefs.symbols.get(symbol.name) ?? moved };
    }

    override secondPass(): void {
      for (const statement of this.statements) statement.at = beliefs.address(statement.at);
      super.secondPass();
    }
  }
  const { statements, diagnostics } = assemble(source, machine.dialect, Believer);
  const faultyLines = new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ line }) => line));
  const units = new Map<Statement, number[]>();
  for (const [index, statement] of assembly.statements.entries()) {
    const given = statements[index]?.units;
    if (given?.length && !faultyLines.has(statement.span.line)) units.set(statement, given);
  }
  return units;
}
