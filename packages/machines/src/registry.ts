import { didYouMean, listed, quoted, UsageError } from "@asmgrade/base";
import { cr16Machines } from "./cr16/index.ts";
import type { MachineDefinition } from "./machine.ts";
import { mipsMachines } from "./mips/index.ts";
import { reptileMachines } from "./reptile/index.ts";
import { s2Machines } from "./s2/index.ts";
import { sicMachines } from "./sic/index.ts";

export const MACHINES: readonly MachineDefinition[] = [
  ...cr16Machines,
  ...mipsMachines,
  ...reptileMachines,
  ...s2Machines,
  ...sicMachines,
];

const named = (name: string) => MACHINES.find((machine) => machine.name === name.toLowerCase());

export const isBuiltIn = (name: string) => named(name) !== undefined;

export function findMachine(name: string): MachineDefinition {
  const definition = named(name);
  if (definition) return definition;
  const names = MACHINES.map((machine) => machine.name);
  throw new UsageError(
    `there is no machine ${quoted(name)}; ${didYouMean(name, names) ?? `use ${listed(names, "or")}`}`,
  );
}
