import type { SourceFeature } from "../../test-sources/index.ts";
import type { Instruction } from "../instructions.ts";
import { invalidFeatures } from "./invalid.ts";
import { validFeatures } from "./valid.ts";

export function sourceFeatures(forms: readonly Instruction[]): SourceFeature[] {
  return [...validFeatures(forms), ...invalidFeatures(forms)];
}
