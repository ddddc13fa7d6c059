import { Random, seededRandom } from "@asmgrade/harness/random";

export const seeded = (seed) => seededRandom(seed, "generators");

const SEEDS = Number(process.env.SOURCE_SEEDS ?? 12);

/** The least and the greatest of every choice come first, as no seed is likely to make them. */
export const choosers = () => [
  new Random((min) => min),
  new Random((_, max) => max),
  ...Array.from({ length: SEEDS }, (_, seed) => seeded(seed)),
];
