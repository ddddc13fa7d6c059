import type { Geometry } from "@asmgrade/formats";
import type { RegisterSpec } from "@asmgrade/simulator";

/** Register numbers, as format 2 encodes them. Those up to F are also the simulator's. */
export const [A, X, L, B, S, T, F, PC, SW] = [0, 1, 2, 3, 4, 5, 6, 8, 9] as const;
export const REGISTER_NAMES = ["A", "X", "L", "B", "S", "T", "F", undefined, "PC", "SW"] as const;

/** The condition code's values. The status word holds it from bit 6. */
export const [EQUAL, LESS, GREATER] = [0, 1, 2] as const;
export const CC_SHIFT = 6;

export const WORD_MASK = 0xffffff;
/** What L holds at the start, so that the main program can end with RSUB. */
export const EXIT_ADDRESS = 0xffffff;

/** One of the two machines. */
export interface Model {
  isXe: boolean;
  geometry: Geometry;
  registers: readonly RegisterSpec[];
}

const word = (name: string): RegisterSpec => ({ name, bits: 24, kind: "register" });
const CC: RegisterSpec = { name: "CC", bits: 2, kind: "flag", valueNames: ["=", "<", ">"] };

export const SIC: Model = {
  isXe: false,
  geometry: { unitBits: 8, unitsPerWord: 3, size: 0x8000 },
  registers: [...["A", "X", "L"].map(word), CC],
};

export const XE: Model = {
  isXe: true,
  geometry: { unitBits: 8, unitsPerWord: 3, size: 0x100000 },
  registers: [...["A", "X", "L", "B", "S", "T"].map(word), { name: "F", bits: 48, kind: "register" }, CC],
};

/** The condition code follows the registers, of which the two machines have different numbers. */
export function ccIndex({ registers }: Model): number {
  return registers.length - 1;
}
