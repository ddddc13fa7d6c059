import type { SourceFeature } from "../../test-sources/index.ts";
import type { Instruction } from "../instructions.ts";
import type { Model } from "../state.ts";
import { dataFeatures } from "./data.ts";
import { directiveFeatures } from "./directives.ts";
import { instructionFeatures } from "./instructions.ts";
import { invalidFeatures } from "./invalid.ts";
import { languageOf } from "./language.ts";
import { xeFeatures } from "./xe.ts";

export function sourceFeatures(forms: readonly Instruction[], model: Model): SourceFeature[] {
  const language = languageOf(forms, model);
  return [
    ...dataFeatures(language),
    ...instructionFeatures(language),
    ...invalidFeatures(language),
    ...directiveFeatures(language),
    ...(model.isXe ? xeFeatures(language) : []),
  ];
}
