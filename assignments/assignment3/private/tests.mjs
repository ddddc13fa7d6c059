const LABELS = ["L1", "L2", "L3"];

/** Any address that holds the largest value is right. */
export function addressOfLargest({ memory }) {
  const largest = Math.max(...LABELS.map((label) => memory[label][0]));
  return { memory: { L4: { oneOf: LABELS.filter((label) => memory[label][0] === largest) } } };
}

const ORDERS = ["012", "102", "120", "021", "201", "210"];

/** Successive cases put the first of the words in each place, and the others each way round. */
function inOrder(index, words) {
  const order = ORDERS[index % ORDERS.length];
  return { set: { memory: Object.fromEntries(LABELS.map((label, place) => [label, words[order[place]]])) } };
}

/** Each bit in each place, to catch a comparison that looks at only some of the bits. */
export function oneBitApart(random, index) {
  const bit = 1 << Math.floor(index / LABELS.length);
  const smaller = random.integer(0, 0xffff) & ~bit;
  return inOrder(index, [smaller | bit, smaller, smaller]);
}

/** Catches a comparison that is off by one, or that loses the carry between the two bytes. */
export function neighbours(random, index) {
  const kinds = [() => random.integer(1, 0xff) << 8, () => random.integer(2, 0xffff), () => random.integer(2, 0xff)];
  const largest = kinds[Math.floor(index / ORDERS.length)]();
  return inOrder(index, [largest, largest - 1, largest - 2]);
}
