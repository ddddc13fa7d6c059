import type { Geometry } from "@asmgrade/formats";
import type { RegisterSpec } from "@asmgrade/simulator";
import type { Condition } from "../conditions.ts";

export type S2Options = { shr: "arithmetic" | "logical" };

export const GEOMETRY: Geometry = { unitBits: 32, unitsPerWord: 1, size: 1 << 22 };

/** The flags' numbers, after the 32 registers. */
export const [Z, S] = [32, 33] as const;

export const REGISTERS: readonly RegisterSpec[] = [
  ...Array.from(
    { length: 32 },
    (_, n): RegisterSpec => ({ name: `r${n}`, bits: 32, kind: "register", constantZero: n === 0 }),
  ),
  { name: "Z", bits: 1, kind: "flag" },
  { name: "S", bits: 1, kind: "flag" },
];

/** Indexed by condition number. */
export const CONDITIONS: readonly Condition[] = [
  { name: "always", set: "none", flags: [] },
  { name: "eq", set: "any", flags: [Z] },
  { name: "neq", set: "none", flags: [Z] },
  { name: "lt", set: "any", flags: [S] },
  { name: "le", set: "any", flags: [S, Z] },
  { name: "ge", set: "none", flags: [S] },
  { name: "gt", set: "none", flags: [S, Z] },
];

export const CONDITION_NAMES = CONDITIONS.map(({ name }) => name);

/** Indexed by trap number. */
export const TRAP_NAMES = ["stop", "print", "printc"];
