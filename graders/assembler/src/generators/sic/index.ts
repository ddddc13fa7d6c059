import type { Machine } from "@asmgrade/machines";
import { type FeatureTable, featuresOf, type SourceFeature } from "@asmgrade/native-grading/features";
import { blocks, constants, expressions, literals, records, reserved, words } from "./directives.ts";
import { addresses, direct, entry, indexed, labels, many, spacing } from "./instructions.ts";
import { badConstants, badLabels, badRanges, badSyntax } from "./invalid.ts";
import { type Language, languageOf } from "./language.ts";
import { badXe, format4, modes, relative, sections, shortFormats } from "./xe.ts";

const FEATURES: FeatureTable<Language> = {
  words: ["`WORD`, up to its limits", words],
  constants: ["`BYTE` with every printable character and every hex digit", constants],
  reserved: ["`RESB` and `RESW` first, last, together and between words", reserved],
  records: ["T records that fill up, and constants longer than one", records],
  instructions: ["Every three-byte instruction, with an earlier label", direct],
  indexed: ["Every instruction with `,X`", indexed],
  labels: ["Forward and backward references, and names that look alike", labels],
  addresses: ["Start addresses, up to the end of memory", addresses],
  entry: ["`END` with and without an operand, and long and short program names", entry],
  "many-labels": ["Many labels, and the longest source, lines and names", many],
  spacing: ["Comments, blank lines, tabs and spaces", spacing],
  "bad-syntax": ["Unknown operations, and wrong or missing operands", badSyntax],
  "bad-constants": ["Unclosed quotes and wrong hex digits", badConstants],
  "bad-ranges": ["Words, counts and addresses one step out of range", badRanges],
  "bad-labels": ["Labels undefined or defined twice", badLabels],
  literals: ["`=C'…'` and `=X'…'`, pooled by `LTORG` and `END`", literals],
  expressions: ["`EQU`, `*`, and expressions as operands", expressions],
  blocks: ["`USE` and `ORG`", blocks],
};

const XE_ONLY: FeatureTable<Language> = {
  "short-formats": ["Formats 1 and 2, with every register and count", shortFormats],
  modes: ["`#`, `@` and direct operands: labels, numbers and absolute symbols", modes],
  "format-4": ["Every `+` instruction, with M records", format4],
  relative: ["PC-relative and base-relative operands, as far as they reach", relative],
  sections: ["`CSECT`, `EXTDEF` and `EXTREF`", sections],
  "bad-xe": ["Wrong registers and modes, and operands one step out of reach", badXe],
};

export function sourceFeatures(machine: Machine): SourceFeature[] {
  const language = languageOf(machine);
  return featuresOf(language, { ...FEATURES, ...(language.isXe && XE_ONLY) });
}
