import type { Machine } from "@asmgrade/machines";
import type { Form } from "@asmgrade/machines/s2";
import type { SourceFeature } from "../common/index.ts";
import { invalidFeatures } from "./invalid.ts";
import { builtIn } from "./shapes.ts";
import { validFeatures } from "./valid.ts";

export function sourceFeatures(machine: Machine): SourceFeature[] {
  const forms = machine.instructions as readonly Form[];
  return [...validFeatures(forms), ...invalidFeatures(builtIn(forms))];
}
