function rotate(byte) {
  const first = ["a", "A"].map((letter) => letter.charCodeAt(0)).find((code) => byte >= code && byte < code + 26);
  return first === undefined ? byte : first + ((byte - first + 13) % 26);
}

export function rotated({ input }) {
  if (typeof input !== "string") return { output: input.map(rotate) };
  return { output: String.fromCharCode(...[...input].map((character) => rotate(character.charCodeAt(0)))) };
}

export function everyByte(random) {
  return { set: { input: random.shuffle(Array.from({ length: 255 }, (_, index) => index + 1)) } };
}
