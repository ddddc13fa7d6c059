const ROOM = 16;

export function matches({ memory: { items, length, key } }) {
  return { memory: { found: items.slice(0, length[0]).filter((item) => item === key[0]).length } };
}

const anyWord = (random) => random.integer(0, 0xffff);

/** The word after the last item is the key, to catch a loop that runs on. Junk follows, to catch a store there. */
function arrayOf(random, length, key, item) {
  const items = [...Array.from({ length }, (_, place) => item(place) & 0xffff), key];
  while (items.length < ROOM) items.push(random.integer(1, 0xffff));
  return { set: { memory: { items: items.slice(0, ROOM), length, key, found: random.integer(ROOM + 1, 0xffff) } } };
}

export function smallValues(random) {
  return arrayOf(random, random.integer(1, ROOM), random.integer(0, 3), () => random.integer(0, 3));
}

const EDGES = [0, 1, 0xff, 0x100, 0x7fff, 0x8000, 0xfffe, 0xffff];

/**
 * Full arrays. The first 16 differ from the key in one bit, another each time, to catch a comparison that looks at
 * only some bits. Then each edge of the range is the key: among its relatives, and as far from the items as can be.
 */
export function nearMisses(random, index) {
  if (index < 16) {
    const key = anyWord(random);
    return arrayOf(random, ROOM, key, (place) => (place === index ? key : key ^ (1 << index)));
  }
  const key = EDGES[index % EDGES.length];
  if (index >= 24) return arrayOf(random, ROOM, key, () => (key === 0xffff ? 0 : 0xffff));
  const items = random.shuffle([
    ...EDGES,
    key,
    key,
    -key,
    ~key,
    key + 1,
    key - 1,
    key ^ 0x8000,
    (key << 8) | (key >> 8),
  ]);
  return arrayOf(random, ROOM, key, (place) => items[place]);
}

/** At each length: every item matches; none does; and the first and last do, where what follows does not. */
export function everyLength(random, index) {
  const length = index % (ROOM + 1);
  const key = anyWord(random);
  const other = () => key + random.integer(1, 0xffff);
  const kind = Math.floor(index / (ROOM + 1));
  const isMatch = (place) => kind === 0 || (kind === 2 && (place === 0 || place === length - 1));
  const made = arrayOf(random, length, key, (place) => (isMatch(place) ? key : other()));
  const { items } = made.set.memory;
  // A program may use the word after the last item as a sentinel, and must then put back what was there.
  if (kind === 2 && length < ROOM) items[length] = other() & 0xffff;
  if (kind === 1) items.fill(key, length);
  return made;
}
