import type { Machine } from "@asmgrade/machines";
import type { ReptileOptions } from "@asmgrade/machines/reptile";
import { inGroups, type SourceFeature } from "../common/index.ts";
import { invalidFeatures } from "./invalid.ts";
import { validFeatures } from "./valid.ts";

export function sourceFeatures(machine: Machine): SourceFeature[] {
  const options = machine.allOptions as ReptileOptions;
  const forms = machine.instructions.filter(({ unnamed }) => !unnamed);
  const language = {
    forms,
    alu: inGroups(forms, "arithmetic", "logic", "moves"),
    jumps: inGroups(forms, "jumps"),
    space: (words: number) => `.space ${options.space === "plus-one" ? words - 1 : words}`,
  };
  return [...validFeatures(language), ...invalidFeatures(language)];
}
