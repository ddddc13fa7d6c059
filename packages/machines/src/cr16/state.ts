import type { Geometry } from "@asmgrade/formats";
import type { RegisterSpec } from "@asmgrade/simulator";
import type { Condition } from "../conditions.ts";

export const GEOMETRY: Geometry = { unitBits: 16, unitsPerWord: 1, size: 0x10000 };

/** The flags' numbers, after the sixteen registers. */
export const [C, L, F, Z, N] = [16, 17, 18, 19, 20] as const;

export const REGISTERS: readonly RegisterSpec[] = [
  ...Array.from(
    { length: 16 },
    (_, n): RegisterSpec => ({ name: `r${n}`, aliases: [`r${n.toString(16)}`], bits: 16, kind: "register" }),
  ),
  ...["C", "L", "F", "Z", "N"].map((name): RegisterSpec => ({ name, bits: 1, kind: "flag" })),
];

/** Indexed by condition code. */
export const CONDITIONS: readonly Condition[] = [
  { name: "eq", set: "any", flags: [Z] },
  { name: "ne", set: "none", flags: [Z] },
  { name: "cs", set: "any", flags: [C] },
  { name: "cc", set: "none", flags: [C] },
  { name: "hi", set: "any", flags: [L] },
  { name: "ls", set: "none", flags: [L] },
  { name: "gt", set: "any", flags: [N] },
  { name: "le", set: "none", flags: [N] },
  { name: "fs", set: "any", flags: [F] },
  { name: "fc", set: "none", flags: [F] },
  { name: "lo", set: "none", flags: [L, Z] },
  { name: "hs", set: "any", flags: [L, Z] },
  { name: "lt", set: "none", flags: [N, Z] },
  { name: "ge", set: "any", flags: [N, Z] },
  { name: "uc", set: "none", flags: [] },
  { name: "never", set: "any", flags: [] },
];

/** The distance that the five-bit field of `lshi` stands for. */
export function shiftDistance(field: number, twosComplement: boolean): number {
  if (field < 16) return field;
  return twosComplement ? field - 32 : 16 - field;
}
