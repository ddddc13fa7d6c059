const FRACTION = 2 ** 36;
const SIGN = 2 ** 47;
const BIAS = 1024;
const EXPONENTS = 2048;

export const FLOAT_BYTES = 6;

/** The value of 48 bits: sign, exponent e and fraction f stand for 0.f × 2^(e − 1024). */
export function floatValue(bits: number): number {
  const exponent = Math.floor((bits % SIGN) / FRACTION);
  const magnitude = ((bits % FRACTION) / FRACTION) * 2 ** (exponent - BIAS);
  return bits >= SIGN ? 0 - magnitude : magnitude;
}

/** The normal form of a value, cut to 36 bits. Too small a value is zero; too large a one is undefined. */
export function floatBits(value: number): number | undefined {
  const magnitude = Math.abs(value);
  if (magnitude < 2 ** (-BIAS - 1)) return 0;
  if (magnitude >= 2 ** (EXPONENTS - BIAS - 1)) return undefined;
  let power = Math.floor(Math.log2(magnitude)) + 1;
  // The logarithm is rounded, so beside a power of two it can be one out.
  if (magnitude < 2 ** (power - 1)) power--;
  else if (magnitude >= 2 ** power) power++;
  return (value < 0 ? SIGN : 0) + (power + BIAS) * FRACTION + Math.floor((magnitude / 2 ** power) * FRACTION);
}
