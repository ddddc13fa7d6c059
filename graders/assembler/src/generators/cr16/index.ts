import type { Machine } from "@asmgrade/machines";
import type { Cr16Options } from "@asmgrade/machines/cr16";
import type { SourceFeature } from "../common/index.ts";
import { directiveFeatures } from "./directives.ts";
import { instructionFeatures } from "./instructions.ts";
import { invalidFeatures } from "./invalid.ts";
import { languageOf } from "./language.ts";
import { thinSliceFeatures } from "./thin-slice.ts";

export function sourceFeatures(machine: Machine): SourceFeature[] {
  const options = machine.allOptions as Cr16Options;
  const language = languageOf(machine.instructions, options);
  return [
    ...thinSliceFeatures(options),
    ...instructionFeatures(language),
    ...invalidFeatures(language),
    ...(options.directives === "all" ? directiveFeatures(language) : []),
  ];
}
