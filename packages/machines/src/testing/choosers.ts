import fc from "fast-check";

function chooserOf(draw) {
  const integer = (min, max) => {
    if (min > max) throw new RangeError(`nothing lies from ${min} to ${max}`);
    return draw(min, max);
  };
  return {
    integer,
    chance: (percent) => integer(0, 99) < percent,
    pick: (items) => items[integer(0, items.length - 1)],
    shuffle(items) {
      const left = [...items];
      return items.map(() => left.splice(integer(0, left.length - 1), 1)[0]);
    },
  };
}

export function seeded(seed) {
  const fractions = fc.sample(fc.noBias(fc.nat(2 ** 31 - 1)), { seed, numRuns: 1009 }).map((n) => n / 2 ** 31);
  let drawn = 0;
  return chooserOf((min, max) => min + Math.floor(fractions[drawn++ % fractions.length] * (max - min + 1)));
}

const SEEDS = Number(process.env.SOURCE_SEEDS ?? 12);

/** The least and the greatest of every choice come first, as no seed is likely to make them. */
export const choosers = () => [
  chooserOf((min) => min),
  chooserOf((_, max) => max),
  ...Array.from({ length: SEEDS }, (_, seed) => seeded(seed)),
];
