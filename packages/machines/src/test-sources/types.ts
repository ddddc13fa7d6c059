/** Seeded choices. Both ends of `integer` are included. */
export interface Chooser {
  integer(min: number, max: number): number;
  chance(percent: number): boolean;
  pick<Item>(items: ArrayLike<Item>): Item;
  shuffle<Item>(items: readonly Item[]): Item[];
}

/** A source for testing a student's assembler: ASCII, and only what a statement can promise. */
export interface TestSource {
  /** Says what it tests, and is the same under every seed. */
  name: string;
  text: string;
  /** For an invalid source: its one fault, and the same source with that fault mended. */
  fault?: { line: number; description: string; mended: string };
}

/** A part of a source language that an assignment can give points for. */
export interface SourceFeature {
  /** As `assignment.yaml` names it, such as "branches" or "bad-ranges". */
  name: string;
  summary: string;
  /** The same names, in the same order, under every seed. */
  generate(random: Chooser): TestSource[];
}
