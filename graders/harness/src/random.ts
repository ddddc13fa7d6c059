import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Every random choice is an `integer`, so a recorded list of integers replays any generator. */
export class Random {
  constructor(private readonly draw: (min: number, max: number) => number) {}

  /** Both ends are included. */
  integer(min: number, max: number): number {
    if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max) {
      throw new RangeError(`no whole number lies from ${min} to ${max}`);
    }
    return this.draw(min, max);
  }

  chance(percent: number): boolean {
    return this.integer(0, 99) >= 100 - percent;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.integer(0, items.length - 1)] as Item;
  }

  shuffle<Item>(items: readonly Item[]): Item[] {
    const shuffled = [...items];
    for (let index = 0; index < shuffled.length - 1; index++) {
      const other = index + this.integer(0, shuffled.length - 1 - index);
      [shuffled[index], shuffled[other]] = [shuffled[other] as Item, shuffled[index] as Item];
    }
    return shuffled;
  }
}

/** FNV-1a with a final mix: 32 bits that are the same on every host. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 0;
}

/** A stream of its own for each `purpose`, so that adding one test changes no other. */
export function seededRandom(seed: number, purpose: string): Random {
  const generator = xoroshiro128plus(hashText(`${seed} ${purpose}`) | 0);
  // The first outputs still resemble the seed.
  for (let skipped = 0; skipped < 8; skipped++) generator.next();
  return new Random((min, max) => uniformInt(generator, min, max));
}
