import type { MachineDefinition } from "../machine.ts";

export const reptileMachines: readonly MachineDefinition[] = [];
