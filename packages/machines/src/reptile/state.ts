import { hex } from "@asmgrade/base";
import type { Geometry } from "@asmgrade/formats";
import type { RegisterSpec } from "@asmgrade/simulator";

export const GEOMETRY: Geometry = { unitBits: 16, unitsPerWord: 1, size: 0x1000 };

/** Addresses, and so the program counter, wrap at 12 bits. */
export const ADDRESS_MASK = 0xfff;

/** The flag's number, after the eight registers. */
export const Z = 8;

export const REGISTERS: readonly RegisterSpec[] = [
  ...Array.from(
    { length: 8 },
    (_, n): RegisterSpec => ({ name: `r${n}`, aliases: [`${n}`], bits: 16, kind: "register" }),
  ),
  { name: "Z", bits: 1, kind: "flag" },
];

/** The course writes hex in lower case. */
export function lowerHex(value: number, digits: number): string {
  return hex(value, digits).toLowerCase();
}
