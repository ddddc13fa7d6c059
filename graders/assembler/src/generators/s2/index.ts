import type { Machine } from "@asmgrade/machines";
import { type FeatureTable, featuresOf, type SourceFeature } from "@asmgrade/native-grading/features";
import { badNames, badRanges, badStructure, badSyntax } from "./invalid.ts";
import { builtIn, type Forms } from "./language.ts";
import { many, spacing } from "./spacing.ts";
import { control, data, extended, labels, memory, operations, origins, symbols } from "./valid.ts";

const VALID: FeatureTable<Forms> = {
  operations: ["Arithmetic, logic and shifts, with registers and immediates", operations],
  memory: ["`ld` and `st` in every addressing mode", memory],
  control: ["Jumps on every condition, traps, and any added instruction", control],
  extended: ["`xl`, `xd` and `xx`", extended],
  data: ["`.w` with one value a line or many, up to their limits", data],
  labels: ["Labels in code and data", labels],
  symbols: ["Names from `.s` as values and as registers", symbols],
  origins: ["`.a` forwards, backwards and within sections", origins],
  "many-labels": ["Many labels, and the longest source, lines and names", many],
  spacing: ["Comments, blank lines, tabs and spaces", spacing],
};

const INVALID: FeatureTable<Forms> = {
  "bad-syntax": ["Unknown words, and operands that match no form", badSyntax],
  "bad-structure": ["Content outside the sections, no `.e`, and two words at one address", badStructure],
  "bad-ranges": ["Registers and values one step out of range", badRanges],
  "bad-names": ["Names undefined, defined twice, reserved or of the wrong kind", badNames],
};

export function sourceFeatures(machine: Machine): SourceFeature[] {
  const forms = machine.instructions as Forms;
  return [...featuresOf(forms, VALID), ...featuresOf(builtIn(forms), INVALID)];
}
