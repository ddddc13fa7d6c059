import type { Machine } from "@asmgrade/machines";
import { type FeatureTable, featuresOf, type SourceFeature } from "@asmgrade/native-grading/features";
import { dataWords, origins, records } from "./data.ts";
import { equates, moveWords } from "./directives.ts";
import { branches, immediates, labels, many, registers, shifts, spacing } from "./instructions.ts";
import { badLabels, badRanges, badSyntax } from "./invalid.ts";
import { badDirectives } from "./invalid-directives.ts";
import { type Language, languageOf } from "./language.ts";

const FEATURES: FeatureTable<Language> = {
  // The first three use only `.org`, `.word` with a number, `.end` and comments.
  words: ["`.word` with numbers in each radix, up to its limits", dataWords],
  origins: ["`.org` forwards, backwards and twice in a row", origins],
  records: ["Cutting hex records, checksums, and addresses from 0x8000 up", records],
  registers: ["Instructions whose operands are all registers", registers],
  immediates: ["Byte immediates in each radix, up to their limits", immediates],
  shifts: ["`lshi` by every amount", shifts],
  labels: ["Labels as the values of `.word`, `.org` and immediates", labels],
  "many-labels": ["Many labels, and the longest source, lines and names", many],
  branches: ["Every condition, to labels and by numbers, as far as a branch reaches", branches],
  spacing: ["Comments, blank lines, tabs and spaces", spacing],
  "bad-syntax": ["Unknown words, wrong operands and misspelt numbers", badSyntax],
  "bad-ranges": ["Values, distances and addresses one step out of range", badRanges],
  "bad-labels": ["Labels undefined, defined twice or misplaced", badLabels],
};

const MORE_DIRECTIVES: FeatureTable<Language> = {
  equ: ["`.equ` of numbers, `*` and labels", equates],
  "move-word": ["`.move_word` of numbers and labels", moveWords],
  "bad-directives": ["Faults in `.equ` and `.move_word`", badDirectives],
};

export function sourceFeatures(machine: Machine): SourceFeature[] {
  const language = languageOf(machine);
  return featuresOf(language, { ...FEATURES, ...(language.options.directives === "all" && MORE_DIRECTIVES) });
}
