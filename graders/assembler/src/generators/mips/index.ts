import type { Machine } from "@asmgrade/machines";
import type { Instruction } from "@asmgrade/machines/mips";
import type { SourceFeature } from "../common/index.ts";
import { invalidFeatures } from "./invalid.ts";
import { validFeatures } from "./valid.ts";

export function sourceFeatures(machine: Machine): SourceFeature[] {
  const forms = machine.instructions as readonly Instruction[];
  return [...validFeatures(forms), ...invalidFeatures(forms)];
}
