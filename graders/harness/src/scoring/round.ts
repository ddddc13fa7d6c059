import Fraction from "fraction.js";

const DECIMALS = 2;
const STEP = new Fraction(1, 10 ** DECIMALS);

/** The number as it was written in decimal, not as binary floating point holds it. */
export function exact(value: number): Fraction {
  return Number.isInteger(value) ? new Fraction(value) : new Fraction(value.toFixed(9));
}

/** Rounds to two decimals, but never up to full marks. */
export function roundScore(score: Fraction, maxScore: Fraction): { score: number; maxScore: number } {
  const full = maxScore.round(DECIMALS);
  const rounded = score.round(DECIMALS);
  const isRoundedUp = score.lt(maxScore) && rounded.gte(full) && full.gt(0);
  return { score: (isRoundedUp ? full.sub(STEP) : rounded).valueOf(), maxScore: full.valueOf() };
}
