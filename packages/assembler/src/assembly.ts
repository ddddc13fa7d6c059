import { type Diagnostic, groupBy, type Span } from "@asmgrade/base";
import type { Image, ObjectFile } from "@asmgrade/formats";
import type { InstructionForm } from "./instruction-table.ts";
import type { Block, Section } from "./layout.ts";

export type PlacementKind = "instruction" | "data" | "reserved";

/** Something that takes up addresses. One line may make several. */
export interface Placement {
  kind: PlacementKind;
  span: Span;
  block: Block;
  /** Counts from the start of its block until pass 1 ends. */
  at: number;
  size: number;
  /** Filled by the end of pass 2; empty for reserved space. */
  units: number[];
  form: InstructionForm | undefined;
}

export interface SymbolDefinition {
  name: string;
  kind: "label" | "constant" | "import";
  span: Span;
  /** Undefined when its definition had an error, so that its uses add no more. */
  value: number | undefined;
  /** The block that a label moves with. */
  block?: Block;
  /** It is only the name of the program or of a section, which not every course counts as a symbol. */
  namesSection?: boolean;
}

/** What the two passes made of a source. */
export interface Passes {
  lines: readonly string[];
  /** In source order. */
  placements: readonly Placement[];
  sections: readonly Section[];
  /** The first section's, in order of definition. */
  symbols: ReadonlyMap<string, SymbolDefinition>;
  /** The location counter where the source ends. */
  end: number;
}

export interface Assembly extends Passes {
  /** In source order. With any error among them, the rest is only a best effort. */
  diagnostics: Diagnostic[];
  object: ObjectFile;
  /** What loading the object leaves in memory. */
  image: Image;
  /** The placement that covers an address of the image. */
  placementAt(address: number): Placement | undefined;
}

/** Each symbol that has a value here, with that value. */
export function symbolValues({ symbols }: Passes): Map<string, number> {
  const values = new Map<string, number>();
  for (const { name, kind, value } of symbols.values()) {
    if (kind !== "import" && value !== undefined) values.set(name, value);
  }
  return values;
}

export function placementsByLine({ placements }: Passes): Map<number, Placement[]> {
  return groupBy(placements, ({ span }) => span.line);
}
