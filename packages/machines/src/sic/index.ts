import type { MachineDefinition } from "../machine.ts";

export const sicMachines: readonly MachineDefinition[] = [];
