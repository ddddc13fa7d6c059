import type { Machine } from "@asmgrade/machines";
import { type FeatureTable, featuresOf } from "@asmgrade/native-grading/features";
import { badDistances, badLabels, badOperands, badRanges, badTokens } from "./invalid.ts";
import type { Forms } from "./language.ts";
import {
  farBranches,
  labelBranches,
  labels,
  many,
  memory,
  numberBranches,
  registers,
  spacing,
  words,
} from "./valid.ts";

const FEATURES: FeatureTable<Forms> = {
  words: ["`.word` in decimal and hex, up to its limits", words],
  registers: ["Instructions whose operands are all registers", registers],
  memory: ["`lw` and `sw`, up to their limits", memory],
  branches: ["Branches by a number, up to their limits", numberBranches],
  labels: ["Labels in `.word`, and the symbol table", labels],
  "label-branches": ["Branches to labels", labelBranches],
  "far-branches": ["Branches to labels 32,768 words away", farBranches],
  "many-labels": ["Many labels, and the longest source, lines and names", many],
  spacing: ["Comments, blank lines, tabs, spaces and leading zeros", spacing],
  "bad-tokens": ["Text that is no token, and unknown words", badTokens],
  "bad-operands": ["Operands of the wrong number or kind, and wrong punctuation", badOperands],
  "bad-ranges": ["Registers and numbers one step out of range, or far enough to wrap", badRanges],
  "bad-labels": ["Labels undefined or defined twice", badLabels],
  "bad-distances": ["Branches to labels one word out of reach", badDistances],
};

export const sourceFeatures = ({ instructions }: Machine) => featuresOf(instructions as Forms, FEATURES);
