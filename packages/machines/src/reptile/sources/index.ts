import type { InstructionForm } from "@asmgrade/assembler";
import { inGroups, type SourceFeature } from "../../test-sources/index.ts";
import type { ReptileOptions } from "../options.ts";
import { invalidFeatures } from "./invalid.ts";
import { validFeatures } from "./valid.ts";

export function sourceFeatures(table: readonly InstructionForm[], options: ReptileOptions): SourceFeature[] {
  const forms = table.filter(({ unnamed }) => !unnamed);
  const language = {
    forms,
    alu: inGroups(forms, "arithmetic", "logic", "moves"),
    jumps: inGroups(forms, "jumps"),
    space: (words: number) => `.space ${options.space === "plus-one" ? words - 1 : words}`,
  };
  return [...validFeatures(language), ...invalidFeatures(language)];
}
