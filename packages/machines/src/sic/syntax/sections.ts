import {
  type Assembler,
  lineName,
  type Passes,
  type Placement,
  type Range,
  type Section,
  type Token,
} from "@asmgrade/assembler";
import { hex, quoted } from "@asmgrade/base";
import { type ObjectModule, type Relocation, type Segment, segmentEnd } from "@asmgrade/formats";
import { NAME_LENGTH, TEXT_RECORD_BYTES } from "@asmgrade/formats/sic-object";
import type { Model } from "../state.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Expression } from "./expression.ts";
import type { Names } from "./names.ts";
import type { Value } from "./value.ts";

const EXPORTED: Range = { min: 0, max: 0xffffff, what: "an exported value" };

class ControlSection {
  name: Token | undefined;
  start = 0;
  readonly declaredExports: Token[] = [];
  readonly exports = new Map<string, number>();
  readonly relocations: Relocation[] = [];
  readonly records: Segment[] = [];

  constructor(readonly section: Section) {}
}

/** Adds a placement to the open T record if it fits whole, else starts another. */
function addText(records: Segment[], { at, units }: Placement, mustBreak: boolean): void {
  const open = mustBreak ? undefined : records.at(-1);
  if (open && segmentEnd(open) === at && open.units.length + units.length <= TEXT_RECORD_BYTES) {
    for (const unit of units) open.units.push(unit);
    return;
  }
  for (let from = 0; from < units.length; from += TEXT_RECORD_BYTES) {
    records.push({ at: at + from, units: units.slice(from, from + TEXT_RECORD_BYTES) });
  }
}

/** Gathers what the object file says of each control section. */
export class Sections {
  private readonly first: ControlSection;
  private readonly all = new Map<Section, ControlSection>();
  /** The indexes of the placements that must start a T record. */
  private readonly recordBreaks = new Set<number>();
  private entry: number | undefined;

  constructor(
    private readonly asm: Assembler,
    private readonly model: Model,
    private readonly names: Names,
    private readonly values: Evaluator,
  ) {
    this.first = this.current;
  }

  get current(): ControlSection {
    const { section } = this.asm;
    const found = this.all.get(section) ?? new ControlSection(section);
    this.all.set(section, found);
    return found;
  }

  begin(name: Token | undefined, start: number): void {
    Object.assign(this.current, { name, start });
    this.asm.setOrigin(start);
    if (name) this.names.defineSectionName(name);
  }

  breakRecord(): void {
    this.recordBreaks.add(this.asm.placements.length);
  }

  /** Notes what the loader must add to a field that holds `value`. */
  relocate(at: number, bits: number, { relative, imports }: Value): void {
    if (!this.model.isXe) return;
    const { relocations } = this.current;
    if (relative === 1) relocations.push({ at, bits });
    for (const { name, subtract } of imports)
      relocations.push({ at, bits, symbol: name, ...(subtract && { subtract }) });
  }

  /** Between the passes: lays the sections end to end and settles what they export. */
  settle(entry: Expression | undefined): void {
    const owners = new Map<string, { owner: ControlSection; token: Token }>();
    let end = this.first.start;
    for (const owner of this.all.values()) {
      const { section, name, start, declaredExports } = owner;
      this.asm.section = section;
      section.loadOffset = end - start;
      end += section.end - start;
      for (const token of declaredExports) this.export(token);
      for (const token of [...(name ? [name] : []), ...declaredExports]) {
        const external = token.text.slice(0, NAME_LENGTH);
        const earlier = owners.get(external) ?? { owner, token };
        owners.set(external, earlier);
        if (earlier.owner === owner) continue;
        const message = `another section already exports ${quoted(external)}, on ${lineName(earlier.token, token)}`;
        const help = `rename one of the two; only the first ${NAME_LENGTH} characters count`;
        this.asm.error(token, "duplicate-export", message, help);
      }
    }
    this.asm.section = this.first.section;
    this.entry = entry && this.entryAddress(entry);
  }

  modules({ placements }: Passes): ObjectModule[] {
    placements.forEach((placement, index) => {
      const records = this.all.get(placement.block.section)?.records ?? [];
      addText(records, placement, this.recordBreaks.has(index));
    });
    return [...this.all.values()].map(({ section, name, start, exports, relocations, records }, index) => ({
      name: name?.text.slice(0, NAME_LENGTH) ?? "",
      start,
      length: section.end - start,
      segments: records,
      entry: index === 0 ? (this.entry ?? start) : undefined,
      exports: [...exports].map(([symbol, address]) => ({ name: symbol, address })),
      imports: [...section.symbols.values()].filter(({ kind }) => kind === "import").map((symbol) => symbol.name),
      relocations,
    }));
  }

  private export(token: Token): void {
    const value = this.values.external({ token, steps: [{ kind: "symbol", token }] });
    if (!value) return;
    if (value.imports.length > 0) {
      const message = `${quoted(token.text)} is imported, so it cannot be exported`;
      this.asm.error(token, "import-conflict", message, "export it where it is defined");
      return;
    }
    if (value.relative === 0) {
      const message = `${quoted(token.text)} is absolute, but a loader moves every export with its section`;
      this.asm.warning(token, "absolute-export", message, "define it with EQU in each section that needs it");
    }
    this.current.exports.set(token.text, this.asm.fit(value.number, EXPORTED, token) ?? 0);
  }

  private entryAddress(expression: Expression): number | undefined {
    const { token } = expression;
    const { start, section } = this.first;
    const value = this.values.local(expression);
    const range = { min: 0, max: this.model.geometry.size - 1, what: "the entry point" };
    const entry = value && this.asm.fit(value.number, range, token);
    if (entry !== undefined && (entry < start || entry > section.end)) {
      const message = `the entry point, 0x${hex(entry)}, is outside the program`;
      const help = "name the label of the first instruction; a number here is decimal";
      this.asm.warning(token, "outside-program", message, help);
    }
    return entry;
  }
}
