import type { Geometry } from "@asmgrade/formats";
import type { RegisterSpec } from "@asmgrade/simulator";
import type { Condition } from "../conditions.ts";

export type S2Options = { shr: "arithmetic" | "logical" };

export const GEOMETRY: Geometry = { unitBits: 32, unitsPerWord: 1, size: 1 << 22 };

/** The flags' numbers, after the 32 registers. */
export const [Z, S] = [32, 33] as const;
export const FLAGS = [Z, S];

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
  { name: "always", holds: () => true },
  { name: "eq", holds: (flag) => flag(Z) },
  { name: "neq", holds: (flag) => !flag(Z) },
  { name: "lt", holds: (flag) => flag(S) },
  { name: "le", holds: (flag) => flag(S) || flag(Z) },
  { name: "ge", holds: (flag) => !flag(S) },
  { name: "gt", holds: (flag) => !flag(S) && !flag(Z) },
];

export const CONDITION_NAMES = CONDITIONS.map(({ name }) => name);

/** Indexed by trap number. */
export const TRAP_NAMES = ["stop", "print", "printc"];
