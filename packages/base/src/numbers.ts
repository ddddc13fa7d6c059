/** Upper-case hex digits with no prefix. */
export function hex(value: number, digits = 1): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/** The low `bits` bits of any safe integer, so -1 becomes all ones. */
export function unsigned(value: number, bits: number): number {
  if (bits <= 32) return (value << (32 - bits)) >>> (32 - bits);
  const modulus = 2 ** bits;
  return ((value % modulus) + modulus) % modulus;
}

/** The low `bits` bits (32 at most) read as two's complement. */
export function signed(value: number, bits: number): number {
  return (value << (32 - bits)) >> (32 - bits);
}

/** Whether `bits` bits can hold the value, read as either signed or unsigned. */
export function fitsEitherWay(value: number, bits: number): boolean {
  return value >= -(2 ** (bits - 1)) && value < 2 ** bits;
}

/** How a value is stored. A unit is what one address holds. */
export interface UnitLayout {
  unitBits: number;
  /** Which end of a value is at its lowest address. The default is `big`: the most significant unit. */
  byteOrder?: "big" | "little";
}

export const BIG_ENDIAN: UnitLayout = { unitBits: 8, byteOrder: "big" };

/** Cuts a value of up to 32 bits into `count` units, in order of address. */
export function splitUnits(value: number, count: number, { unitBits, byteOrder }: UnitLayout): number[] {
  // An array that grows by `push` keeps room for 17.
  const units = new Array<number>(count);
  for (let index = 0; index < count; index++) {
    const rank = byteOrder === "little" ? index : count - 1 - index;
    units[index] = unsigned(value >>> (rank * unitBits), unitBits);
  }
  return units;
}

/** The value of units that are in order of address. */
export function joinUnits(units: readonly number[], { unitBits, byteOrder }: UnitLayout): number {
  const append = (value: number, unit: number) => value * 2 ** unitBits + unit;
  return byteOrder === "little" ? units.reduceRight(append, 0) : units.reduce(append, 0);
}

/** A decimal, `0x` or `0b` integer as typed on a command line or in an assignment. */
export function parseInteger(text: string): number | undefined {
  const match = /^([+-]?)(\d+|0x[\da-f]+|0b[01]+)$/i.exec(text.trim());
  if (!match) return undefined;
  const magnitude = Number(match[2]);
  return match[1] === "-" ? 0 - magnitude : magnitude;
}

/** A byte for each whole pair of hex digits. */
export function bytesOfHex(digits: string): number[] {
  return (digits.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
}
