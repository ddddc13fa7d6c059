import { Assembler, assemble, type Placement, type SymbolDefinition, type Token } from "@asmgrade/assembler";
import { joinUnits, splitUnits, unsigned } from "@asmgrade/base";
import type { Reference } from "./reference.ts";
import { type Moved, symbolsOf } from "./symbols.ts";

/** What a student took the program's addresses and symbols to be. */
export interface StudentValues {
  address: Moved;
  /** By key. Where one is absent, a label is taken to have moved with its address. */
  symbols: ReadonlyMap<string, number>;
}

/** The units that each statement would rightly have, if the student's values were right. */
export function unitsGiven({ machine, source, assembly }: Reference, values: StudentValues): Map<Placement, number[]> {
  class WithStudentValues extends Assembler {
    override lookUp(token: Token): SymbolDefinition | undefined {
      const symbol = super.lookUp(token);
      if (symbol?.value === undefined) return symbol;
      const section = this.sections.indexOf(this.section);
      const key = symbolsOf(assembly).sections[section]?.get(symbol.name)?.key;
      const moved = symbol.kind === "label" ? values.address(symbol.value, section) : symbol.value;
      return { ...symbol, value: (key === undefined ? undefined : values.symbols.get(key)) ?? moved };
    }

    override secondPass(): void {
      for (const placement of this.placements) {
        placement.at = values.address(placement.at, this.sections.indexOf(placement.block.section));
      }
      super.secondPass();
    }
  }
  const { placements, diagnostics } = assemble(source, machine.dialect, WithStudentValues);
  const faultyLines = new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ line }) => line));
  const units = new Map<Placement, number[]>();
  for (const [index, placement] of assembly.placements.entries()) {
    const given = placements[index]?.units;
    if (given?.length && !faultyLines.has(placement.span.line)) units.set(placement, given);
  }
  return units;
}

/** For each statement that uses a label, the bits that change with it: found by moving every label by one word. */
export function labelBitsOf(reference: Reference): Map<Placement, number[]> {
  const { geometry } = reference.machine;
  const labels = [...symbolsOf(reference.assembly).byKey.values()].filter(({ kind }) => kind === "label");
  const symbols = new Map(labels.map(({ key, value }) => [key, value + geometry.unitsPerWord]));
  const bits = new Map<Placement, number[]>();
  for (const [placement, moved] of unitsGiven(reference, { address: (at) => at, symbols })) {
    const { units, form } = placement;
    if (units.every((unit, index) => unit === moved[index])) continue;
    const changed = joinUnits(units, geometry) ^ joinUnits(moved, geometry);
    const masks = form?.fields.map((field) => unsigned(-1, field.bits) << field.shift) ?? [-1];
    const mask = masks.reduce((all, field) => (field & changed ? all | field : all), 0);
    bits.set(placement, splitUnits(mask, units.length, geometry));
  }
  return bits;
}
