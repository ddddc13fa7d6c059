const ROOM = 8;

function differingBits(first, second) {
  return [...((first ^ second) >>> 0).toString(2)].filter((bit) => bit === "1").length;
}

export function distance({ memory: { size, sent, received } }) {
  const counts = sent.slice(0, size[0]).map((word, index) => differingBits(word, received[index]));
  return { output: String(counts.reduce((total, count) => total + count, 0)) };
}

/** The statement limits only a run on eight pairs. */
export function stepsAllowed({ memory: { size } }) {
  return size[0] === ROOM ? { steps: 200 } : { stop: "halt" };
}

const anyWord = (random) => random.integer(0, 0xffffffff);

/** Each pair past the size differs, to catch a loop that runs on or that starts from the far end. */
function messagesOf(random, size, pair) {
  const pairs = Array.from({ length: size }, (_, place) => pair(place));
  while (pairs.length < ROOM) pairs.push([random.integer(1, 0xffff), random.integer(0x10000, 0xffffffff)]);
  const words = (side) => pairs.map((both) => both[side] >>> 0);
  return { set: { memory: { size, sent: words(0), received: words(1) } } };
}

export function messages(random) {
  return messagesOf(random, random.integer(1, ROOM), () => [anyWord(random), anyWord(random)]);
}

/** What a program may give a branch of its own, each as a pair made from two words. */
const PAIRS = [
  (word, other) => [word, other],
  (word) => [word, word],
  (word) => [word, ~word],
  (word) => [0, word],
  (word) => [word, 0],
  () => [0, 0],
  () => [-1, -1],
  (word) => [word, word ^ 0x55555555],
  (word, other) => [word | 0x80000000, other & 0x7fffffff],
  (word, other) => [word & 0xff, other & 0xff],
  (word) => [word, -word],
];

/** A program that prints its own digits may go wrong on these. */
const TOTALS = [1, 9, 99, 100, 105, 199, 200, 255];

const lowBits = (count) => 2 ** Math.min(Math.max(count, 0), 32) - 1;

const FULL = [
  ...Array.from({ length: 32 }, (_, bit) => (word) => [word, word ^ (1 << bit)]),
  ...PAIRS,
  ...TOTALS.map((total) => (word, _, place) => [word, word ^ lowBits(total - 32 * place)]),
];

/** Eight pairs of one kind, which finds a program's slowest branch: each bit alone, each kind above, each total. */
export function fullMessages(random, index) {
  return messagesOf(random, ROOM, (place) => FULL[index](anyWord(random), anyWord(random), place));
}

/** Each size four times: with any words, then with the kinds in turn among them. */
export function everySize(random, index) {
  const kindAt = (place) => (index <= ROOM || (place + index) % 2 === 0 ? 0 : (index + 3 * place) % PAIRS.length);
  return messagesOf(random, index % (ROOM + 1), (place) => PAIRS[kindAt(place)](anyWord(random), anyWord(random)));
}
