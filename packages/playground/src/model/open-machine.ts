import { findMachine, type MachineDefinition } from "@asmgrade/machines";
import { machineFromModule } from "@asmgrade/machines/toolkit";
import type { EmbeddedAssignment } from "../embed.ts";

export function scriptUrl(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

export async function definitionOf({ machine, module }: EmbeddedAssignment): Promise<MachineDefinition> {
  if (module === undefined) return findMachine(machine);
  return machineFromModule(machine, () => import(/* @vite-ignore */ scriptUrl(module)));
}
