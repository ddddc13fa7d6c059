import type { Statement } from "@asmgrade/assembler";

/** Each statement that changes, with those that take its place. */
export type Replacements = readonly (readonly [Statement, readonly Statement[]])[];

/**
 * How unlikely each kind of slip is, at its commonest. Each 1 stands for about half the chance. What an edit writes
 * adds to this, and a new instruction costs more the further down the list of likely ones it is.
 */
export const COSTS = {
  condition: 2.5,
  "label-place": 2.75,
  mnemonic: 3,
  mode: 3,
  "operand-order": 3,
  constant: 3.5,
  label: 3.5,
  operand: 3.5,
  "line-order": 3.5,
  rewrite: 3.65,
  register: 4,
  "extra-line": 4,
  "line-place": 4,
  "missing-line": 4.25,
  directive: 4.5,
};

export type EditKind = keyof typeof COSTS;

/** One candidate for a repair. Most are never tried, so their statements are made only on demand. */
export interface Edit {
  kind: EditKind;
  cost: number;
  /** The main one first. */
  lines: readonly number[];
  /** Of an insertion: where it goes, beside its line. */
  side?: "before" | "after";
  /** Equal for edits that make the same change to different lines. */
  change?: string;
  replacements(): Replacements;
  /** Of an insertion that mends the program: the same in its likeliest places, given a way to try the others. */
  placed?(mends: (edit: Edit) => boolean): Edit[];
}

/** An edit of one statement. `surcharge` is added to the cost of its kind. */
export function editOf(
  statement: Statement,
  kind: EditKind,
  surcharge: number,
  changed: () => Statement,
  change?: string,
): Edit {
  const replacements = (): Replacements => [[statement, [changed()]]];
  return { kind, cost: COSTS[kind] + surcharge, lines: [statement.source.number], change, replacements };
}
