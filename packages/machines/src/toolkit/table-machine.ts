import type { InstructionTable } from "@asmgrade/assembler";
import type { Geometry } from "@asmgrade/formats";
import type { Row } from "./table-row.ts";

/** A module's own machine, checked. Memory is addressed in words. */
export interface TableMachine {
  geometry: Geometry;
  registers: readonly string[];
  table: InstructionTable<Row>;
}

export function registerNumber({ registers }: TableMachine, text: string): number | undefined {
  const number = registers.findIndex((name) => name.toLowerCase() === text.toLowerCase());
  return number < 0 ? undefined : number;
}

/** In words. */
export function sizeOf({ geometry }: TableMachine, { bits }: Row): number {
  return bits / geometry.unitBits;
}
