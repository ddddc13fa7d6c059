import type { MachineDefinition } from "../machine.ts";

export const mipsMachines: readonly MachineDefinition[] = [];
