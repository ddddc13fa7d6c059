import type { Geometry } from "@asmgrade/formats";
import type { RegisterSpec } from "@asmgrade/simulator";
import type { Condition } from "../conditions.ts";

export const GEOMETRY: Geometry = { unitBits: 16, unitsPerWord: 1, size: 0x10000 };

/** The flags' numbers, after the sixteen registers. */
export const [C, L, F, Z, N] = [16, 17, 18, 19, 20] as const;
export const FLAGS = [C, L, F, Z, N];

export const REGISTERS: readonly RegisterSpec[] = [
  ...Array.from(
    { length: 16 },
    (_, n): RegisterSpec => ({ name: `r${n}`, aliases: [`r${n.toString(16)}`], bits: 16, kind: "register" }),
  ),
  ...["C", "L", "F", "Z", "N"].map((name): RegisterSpec => ({ name, bits: 1, kind: "flag" })),
];

/** Indexed by condition code. */
export const CONDITIONS: readonly Condition[] = [
  { name: "eq", holds: (flag) => flag(Z) },
  { name: "ne", holds: (flag) => !flag(Z) },
  { name: "cs", holds: (flag) => flag(C) },
  { name: "cc", holds: (flag) => !flag(C) },
  { name: "hi", holds: (flag) => flag(L) },
  { name: "ls", holds: (flag) => !flag(L) },
  { name: "gt", holds: (flag) => flag(N) },
  { name: "le", holds: (flag) => !flag(N) },
  { name: "fs", holds: (flag) => flag(F) },
  { name: "fc", holds: (flag) => !flag(F) },
  { name: "lo", holds: (flag) => !flag(L) && !flag(Z) },
  { name: "hs", holds: (flag) => flag(L) || flag(Z) },
  { name: "lt", holds: (flag) => !flag(N) && !flag(Z) },
  { name: "ge", holds: (flag) => flag(N) || flag(Z) },
  { name: "uc", holds: () => true },
  { name: "never", holds: () => false },
];

/** Left for a positive distance, right for a negative one; zeros come in. */
export function shifted(value: number, distance: number): number {
  if (distance > 15 || distance < -15) return 0;
  return distance >= 0 ? (value << distance) & 0xffff : value >>> -distance;
}

/** The distance that the five-bit field of `lshi` stands for. */
export function shiftDistance(field: number, twosComplement: boolean): number {
  if (field < 16) return field;
  return twosComplement ? field - 32 : 16 - field;
}
