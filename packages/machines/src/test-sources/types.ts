/** Seeded choices. Both ends of `integer` are included. */
export interface Chooser {
  integer(min: number, max: number): number;
  chance(percent: number): boolean;
  pick<Item>(items: ArrayLike<Item>): Item;
  shuffle<Item>(items: readonly Item[]): Item[];
}

/** A source for testing a student's assembler: ASCII, and only what a statement can promise. */
export interface TestSource {
  /** Says what it tests, and is the same under every seed. Invalid sources that share a name make one test. */
  name: string;
  text: string;
  /** Its share of its group's points. Default: 1. */
  weight?: number;
  fault?: Fault;
}

/** The one fault of an invalid source. */
export interface Fault {
  line: number;
  /** A phrase that can follow "Refuses". */
  description: string;
  /** The kind of statement that has it, where the description leaves that open. */
  place?: string;
  /** The same source with the fault mended. */
  mended: string;
}

/** A part of a source language that an assignment can give points for. */
export interface SourceFeature {
  /** As `assignment.yaml` names it, such as "branches" or "bad-ranges". */
  name: string;
  summary: string;
  /** The same names, in the same order, under every seed. */
  generate(random: Chooser): TestSource[];
}
