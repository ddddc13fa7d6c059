import type { Machine } from "@asmgrade/machines";
import { type FeatureTable, featuresOf } from "@asmgrade/native-grading/features";
import { badNames, badRanges, badSyntax } from "./invalid.ts";
import { type Language, languageOf } from "./language.ts";
import { many, spacing } from "./spacing.ts";
import { fullMemory, immediates, jumps, labels, memory, operations, space, variables } from "./valid.ts";

const FEATURES: FeatureTable<Language> = {
  operations: ["The ALU's instructions", operations],
  memory: ["`ld` and `st`", memory],
  immediates: ["`ldi` with decimal and hex numbers, up to their limits", immediates],
  jumps: ["Jumps to labels in any column", jumps],
  labels: ["Labels in `ldi`, and after its two words", labels],
  variables: ["Variables with and without values, and their addresses", variables],
  space: ["`.space` first, last and between variables", space],
  "full-memory": ["Exactly 4,096 words, with jumps over half of them", fullMemory],
  "many-labels": ["Many labels, and the longest source, lines and names", many],
  spacing: ["Comments, blank lines, tabs, spaces, and no `.data`", spacing],
  "bad-syntax": ["Unknown words, wrong operands, misspelt numbers, and no section", badSyntax],
  "bad-ranges": ["Registers, numbers and the program's size one step out of range", badRanges],
  "bad-names": ["Names undefined, defined twice or of the wrong kind", badNames],
};

export const sourceFeatures = (machine: Machine) => featuresOf(languageOf(machine), FEATURES);
