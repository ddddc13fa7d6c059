import type { InstructionForm } from "@asmgrade/assembler";
import type { SourceFeature } from "../../test-sources/index.ts";
import type { Cr16Options } from "../options.ts";
import { directiveFeatures } from "./directives.ts";
import { instructionFeatures } from "./instructions.ts";
import { invalidFeatures } from "./invalid.ts";
import { languageOf } from "./language.ts";
import { thinSliceFeatures } from "./thin-slice.ts";

export function sourceFeatures(forms: readonly InstructionForm[], options: Cr16Options): SourceFeature[] {
  const language = languageOf(forms, options);
  return [
    ...thinSliceFeatures(options),
    ...instructionFeatures(language),
    ...invalidFeatures(language),
    ...(options.directives === "all" ? directiveFeatures(language) : []),
  ];
}
