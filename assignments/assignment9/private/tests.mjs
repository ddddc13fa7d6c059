function rotate(byte) {
  const first = ["a", "A"].map((letter) => letter.charCodeAt(0)).find((code) => byte >= code && byte < code + 26);
  return first === undefined ? byte : first + ((byte - first + 13) % 26);
}

export function rotated({ input }) {
  if (typeof input !== "string") return { output: input.map(rotate) };
  return { output: String.fromCharCode(...[...input].map((character) => rotate(character.charCodeAt(0)))) };
}

const BYTES = Array.from({ length: 255 }, (_, index) => index + 1);
const LONGEST = 1000;
const codes = (text) => [...text].map((character) => character.charCodeAt(0));

/** Each byte alone, twice running, and between two letters, to catch what one byte leaves behind for the next. */
export function everyByte(random, index) {
  const letter = () => random.pick(codes("amnzAMNZ"));
  const shapes = [(byte) => [byte], (byte) => [byte, byte], (byte) => [letter(), byte]];
  return { set: { input: random.shuffle(BYTES).flatMap(shapes[index]) } };
}

const NOTABLE = codes("\x01\t\n\r\x1A 0@AMNZ[`amnz{\x7F\x80\xE1\xFF");

/** No input, then each byte that a program may treat in a way of its own. */
export function oneByte(_, index) {
  return { set: { input: index === 0 ? [] : [NOTABLE[index - 1]] } };
}

const TEXT = codes("the quick brown fox JUMPS OVER THE LAZY DOG.\r\n");
const LONG_INPUTS = [
  [LONGEST, TEXT],
  [LONGEST, BYTES],
  // Whichever kind of byte costs a program most, it meets the most of them that it can.
  ...codes("\x01Az\xFF").map((byte) => [LONGEST, [byte]]),
  // A program that works in blocks may lose a last block that is full, or all but full.
  ...[LONGEST - 1, 512].map((length) => [length, TEXT]),
  [600, codes("\r\n a")],
];

export function longInput(random, index) {
  const [length, bytes] = LONG_INPUTS[index];
  return { set: { input: Array.from({ length }, () => random.pick(bytes)) } };
}
