const ROOM = 8;

function differingBits(first, second) {
  return [...((first ^ second) >>> 0).toString(2)].filter((bit) => bit === "1").length;
}

export function distance({ memory: { size, sent, received } }) {
  const counts = sent.slice(0, size[0]).map((word, index) => differingBits(word, received[index]));
  return { output: String(counts.reduce((total, count) => total + count, 0)) };
}

/** The pair after the last one differs, to catch a loop that runs on. */
export function messages(random) {
  const size = random.integer(1, ROOM);
  const words = (next) => [...Array.from({ length: size }, () => random.integer(0, 0xffffffff)), next].slice(0, ROOM);
  return { set: { memory: { size, sent: words(0), received: words(1) } } };
}
