import type { MachineDefinition } from "../machine.ts";

export type ReptileOptions = {
  encoding: "hardware" | "listing" | "skeleton";
  space: "exact" | "plus-one";
  not: "bitwise" | "logical";
  logisim: "plain" | "run-lengths";
};

type OptionSpecs = MachineDefinition<ReptileOptions>["options"];

export const OPTIONS: OptionSpecs = {
  encoding: {
    values: ["hardware", "listing", "skeleton"],
    summary: "whose ALU words: the CPU's, the handout's listing's or its C skeleton's",
  },
  space: { values: ["exact", "plus-one"], summary: "`plus-one`: `.space n` takes n + 1 words" },
  not: { values: ["bitwise", "logical"], summary: "`logical`: `not` gives 1 for 0, and 0 for all else" },
  logisim: { values: ["plain", "run-lengths"], summary: "whether a written image shortens repeats to `N*v`" },
};

/** The same options, with the defaults that reproduce the handout's listing. */
export const HANDOUT_OPTIONS: OptionSpecs = {
  ...OPTIONS,
  encoding: { ...OPTIONS.encoding, values: ["listing", "hardware", "skeleton"] },
  space: { ...OPTIONS.space, values: ["plus-one", "exact"] },
};
