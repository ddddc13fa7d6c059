import type { RangeCheck } from "../mistakes/common/index.ts";

/** How far a value lies outside its range: negative below it, 0 within. */
export function excessOf({ value, range }: RangeCheck): number {
  return Math.max(value - range.max, 0) + Math.min(value - range.min, 0);
}

const NUMBER = /(?:0x[\da-f]+|0b[01]+|-?\d+)$/i;

/** The number in a token; undefined when the token does not spell its value out. */
function digitsOf({ token: { text }, value }: RangeCheck): string | undefined {
  const [digits] = NUMBER.exec(text) ?? [];
  const isName = /^[a-z_]\w/i.test(text) && !/^r\d+$/i.test(text);
  return isName || Number(digits) !== value ? undefined : digits;
}

export const isSpeltOut = (check: RangeCheck) => digitsOf(check) !== undefined;

/** The token with another value in the same spelling, if it can be had. */
function respell(check: RangeCheck, wanted: number): string | undefined {
  const [{ text }, digits] = [check.token, digitsOf(check)];
  if (digits === undefined) return undefined;
  const radix = { "0x": 16, "0b": 2 }[digits.slice(0, 2)];
  if (radix && wanted < 0) return undefined;
  return text.slice(0, -digits.length) + (radix ? digits.slice(0, 2) + wanted.toString(radix) : wanted);
}

/** The source with each of these values moved by its step, where it is written as a number. */
export function withValuesMoved(
  source: string,
  checks: readonly RangeCheck[],
  stepFor: (check: RangeCheck) => number,
): string {
  const lines = source.split("\n");
  for (const check of checks.toSorted((a, b) => b.token.column - a.token.column)) {
    const { line, column, text } = check.token;
    const [before = "", moved] = [lines[line - 1], respell(check, check.value + stepFor(check))];
    if (moved === undefined || !before.startsWith(text, column - 1)) continue;
    lines[line - 1] = before.slice(0, column - 1) + moved + before.slice(column - 1 + text.length);
  }
  return lines.join("\n");
}
