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

/** Cuts a value of up to 32 bits into `count` units, most significant first. */
export function splitUnits(value: number, count: number, unitBits: number): number[] {
  // An array that grows by `push` keeps room for 17.
  const units = new Array<number>(count);
  for (let index = 0; index < count; index++)
    units[index] = unsigned(value >>> ((count - 1 - index) * unitBits), unitBits);
  return units;
}

export function joinUnits(units: readonly number[], unitBits: number): number {
  return units.reduce((value, unit) => value * 2 ** unitBits + unit, 0);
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
