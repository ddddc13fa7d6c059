import type { MachineDefinition } from "../machine.ts";

export const s2Machines: readonly MachineDefinition[] = [];
