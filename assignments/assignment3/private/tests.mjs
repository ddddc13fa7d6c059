const LABELS = ["L1", "L2", "L3"];

/** Any address that holds the largest value is right. */
export function addressOfLargest({ memory }) {
  const largest = Math.max(...LABELS.map((label) => memory[label][0]));
  return { memory: { L4: { oneOf: LABELS.filter((label) => memory[label][0] === largest) } } };
}

function inAnyOrder(random, words) {
  const shuffled = random.shuffle(words);
  return { set: { memory: Object.fromEntries(LABELS.map((label, index) => [label, shuffled[index]])) } };
}

/** Catches a comparison that looks at only some of the bits. */
export function oneBitApart(random) {
  const bit = 1 << random.integer(0, 15);
  const smaller = random.integer(0, 0xffff) & ~bit;
  return inAnyOrder(random, [smaller | bit, smaller, smaller]);
}

/** Catches a comparison that is off by one, or that loses the carry between the two bytes. */
export function neighbours(random) {
  const largest = random.chance(50) ? random.integer(1, 0xff) << 8 : random.integer(2, 0xffff);
  return inAnyOrder(random, [largest, largest - 1, largest - 2]);
}
