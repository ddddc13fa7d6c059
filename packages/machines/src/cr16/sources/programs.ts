import type { InstructionForm } from "@asmgrade/assembler";
import type { SourceFeature } from "../../test-sources/index.ts";
import type { Cr16Options } from "../options.ts";
import { controlPrograms } from "./control-programs.ts";
import { dataPrograms } from "./data-programs.ts";
import { languageOf } from "./language.ts";

/** Programs for students' simulators, which try by the table what random ones leave to chance. */
export function programFeatures(table: readonly InstructionForm[], options: Cr16Options): SourceFeature[] {
  const language = languageOf(table, options);
  return [...dataPrograms(language), ...controlPrograms(table, language)];
}
