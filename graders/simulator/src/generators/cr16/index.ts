import type { Machine } from "@asmgrade/machines";
import { branchBias, type Cr16Options } from "@asmgrade/machines/cr16";
import { type FeatureTable, featuresOf, type SourceFeature } from "@asmgrade/native-grading/features";
import { allBranches, allJumps, allStops } from "./control.ts";
import { arithmetic, logic, memory, moves, shifts } from "./data.ts";
import type { Language } from "./parts.ts";

/** They try by the table what random programs leave to chance. */
const FEATURES: FeatureTable<Language> = {
  "all-moves": ["Each move of each edge value, with each register", moves],
  "all-logic": ["Each operation on each pair of edge values, with each register", logic],
  "all-arithmetic": ["As `all-logic`, and what each instruction does to each state of the flags", arithmetic],
  "all-shifts": ["Every count up to and past the word's width, with each register", shifts],
  "all-memory": ["Loads and stores at the edges of memory, with each register", memory],
  "all-branches": ["Each condition in each state of the flags, and every distance", allBranches],
  "all-jumps": ["Each condition in each state of the flags, and jumps and calls through each register", allJumps],
  stops: ["A branch and a jump to itself, on each of five kinds of condition", allStops],
};

export function programFeatures({ instructions, allOptions }: Machine): SourceFeature[] {
  const options = allOptions as Cr16Options;
  const registers = { min: 0, max: Number(options.registers) - 1 };
  return featuresOf({ table: instructions, registers, bias: branchBias(options) }, FEATURES);
}
