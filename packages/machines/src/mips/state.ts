import { hex } from "@asmgrade/base";
import type { Geometry } from "@asmgrade/formats";
import type { RegisterSpec } from "@asmgrade/simulator";

export const GEOMETRY: Geometry = { unitBits: 8, unitsPerWord: 4, size: 0x01000000 };

/** What `$31` holds at the start. Going there ends the program. */
export const EXIT_ADDRESS = 0x8123456c;
export const INPUT_ADDRESS = 0xffff0004;
export const OUTPUT_ADDRESS = 0xffff000c;

export const [LINK, HI, LO] = [31, 32, 33] as const;

export const REGISTERS: readonly RegisterSpec[] = [
  ...Array.from(
    { length: 32 },
    // The aliases need no quoting in a shell.
    (_, n): RegisterSpec => ({
      name: `$${n}`,
      aliases: [`r${n}`, `${n}`],
      bits: 32,
      kind: "register",
      constantZero: n === 0,
    }),
  ),
  { name: "hi", bits: 32, kind: "register" },
  { name: "lo", bits: 32, kind: "register" },
];

export function showWord(value: number): string {
  return `0x${hex(value, 8)}`;
}
