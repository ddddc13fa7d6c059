import type { SourceFeature } from "../../test-sources/index.ts";
import type { Form } from "../forms.ts";
import { invalidFeatures } from "./invalid.ts";
import { builtIn } from "./shapes.ts";
import { validFeatures } from "./valid.ts";

export function sourceFeatures(forms: readonly Form[]): SourceFeature[] {
  return [...validFeatures(forms), ...invalidFeatures(builtIn(forms))];
}
