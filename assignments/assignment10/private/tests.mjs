const ROOM = 16;

export function matches({ memory: { items, length, key } }) {
  return { memory: { found: items.slice(0, length[0]).filter((item) => item === key[0]).length } };
}

/** The word after the last item is the key, to catch a loop that runs on. */
function arrayOf(length, key, item) {
  const items = [...Array.from({ length }, item), key].slice(0, ROOM);
  return { set: { memory: { items, length, key, found: 99 } } };
}

export function smallValues(random) {
  return arrayOf(random.integer(1, ROOM), random.integer(0, 3), () => random.integer(0, 3));
}

/** Items that differ from the key in one bit catch a comparison that looks at only some bits. */
export function nearMisses(random) {
  const length = random.integer(1, ROOM);
  const key = random.integer(0, 0xffff);
  return arrayOf(length, key, () => (random.chance(30) ? key : key ^ (1 << random.integer(0, 15))));
}
