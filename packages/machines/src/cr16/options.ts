import type { MachineDefinition } from "../machine.ts";

export type Cr16Options = {
  lshi: "sign-magnitude" | "twos-complement";
  "zero-flag": "compare" | "arithmetic";
  "branch-base": "branch" | "next";
  movi: "zero-extend" | "sign-extend";
  registers: "16" | "8";
  directives: "all" | "thin";
  "hex-addresses": "byte" | "word";
  "byte-order": "big" | "little";
};

export const OPTIONS: MachineDefinition<Cr16Options>["options"] = {
  lshi: { values: ["sign-magnitude", "twos-complement"], summary: "how `lshi` encodes a shift to the right" },
  "zero-flag": { values: ["compare", "arithmetic"], summary: "`arithmetic`: `add` and `sub` set Z too" },
  "branch-base": { values: ["branch", "next"], summary: "the instruction that a displacement counts from" },
  movi: { values: ["zero-extend", "sign-extend"], summary: "how `movi` widens its byte" },
  registers: { values: ["16", "8"], summary: "how many registers source may name" },
  directives: { values: ["all", "thin"], summary: "`thin`: without `.equ` and `.move_word`" },
  "hex-addresses": { values: ["byte", "word"], summary: "what Intel HEX addresses count" },
  "byte-order": { values: ["big", "little"], summary: "the order of a word's bytes in Intel HEX" },
};

/** What to add to a branch's address to get the one that its displacement counts from. */
export function branchBias(options: Cr16Options): number {
  return options["branch-base"] === "next" ? 1 : 0;
}
