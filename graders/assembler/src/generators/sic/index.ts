import type { Machine } from "@asmgrade/machines";
import type { SourceFeature } from "../common/index.ts";
import { dataFeatures } from "./data.ts";
import { directiveFeatures } from "./directives.ts";
import { instructionFeatures } from "./instructions.ts";
import { invalidFeatures } from "./invalid.ts";
import { languageOf } from "./language.ts";
import { xeFeatures } from "./xe.ts";

export function sourceFeatures(machine: Machine): SourceFeature[] {
  const language = languageOf(machine);
  return [
    ...dataFeatures(language),
    ...instructionFeatures(language),
    ...invalidFeatures(language),
    ...directiveFeatures(language),
    ...(language.isXe ? xeFeatures(language) : []),
  ];
}
