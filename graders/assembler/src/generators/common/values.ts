import { hex, unique } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import { type Limits, shuffledCycle, times, valuesIn } from "@asmgrade/native-grading/features";

export const inHex = (value: number) => `0x${hex(value)}`;
export const inBinary = (value: number) => `0b${value.toString(2)}`;

/** Both ends, both sides of zero and of the top bit, and a random value of each sign. */
export function edges(random: Random, { min, max }: Limits): number[] {
  const half = Math.floor(max / 2);
  const inside = [random.integer(Math.min(10, max), max), ...(min < -1 ? [random.integer(min, -2)] : [])];
  return unique([min, -1, 0, half, half + 1, max, ...inside]).filter((value) => value >= min);
}

/** The edges from 0 up after `0x`, with digits of both cases and with leading zeros. */
export function hexEdges(random: Random, max: number): string[] {
  const digits = edges(random, { min: 0, max }).map((value) => hex(value).toLowerCase());
  return [...digits, hex(max), hex(random.integer(10, 15), 2)].map((text) => `0x${text}`);
}

/** Hex numbers of `width` digits that between them hold every digit, in both cases. */
export function everyHexDigit(random: Random, width: number): string[] {
  const digits = [..."0123456789abcdefABCDEF"];
  const digit = shuffledCycle(random, digits);
  return times(Math.ceil(digits.length / width), () => `0x${times(width, digit).join("")}`);
}

/** Every printable ASCII character, in a random order. */
export function printableText(random: Random): string {
  return String.fromCharCode(...random.shuffle(valuesIn({ min: 0x20, max: 0x7e })));
}

/** Overflows a line buffer of the usual guessed sizes, yet leaves its line under 255 characters. */
export function longRemark(random: Random): string {
  return times(40, () => random.pick(["this", "text", "goes", "past", "most", "ends"])).join(" ");
}
