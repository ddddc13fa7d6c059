const digitsOf = (number) => [...String(number)].map(Number);

export function digitSum({ arguments: [number] }) {
  return { result: digitsOf(number).reduce((sum, digit) => sum + digit, 0) };
}

export function callPerDigit({ arguments: [number] }) {
  return { recursion: digitsOf(number).length };
}

/** Below 2^31, so that a signed division costs points only under "Results". */
export function anyLength(random) {
  const largest = Math.min(10 ** random.integer(1, 10), 2 ** 31) - 1;
  return { call: { arguments: [random.integer(0, largest)] } };
}
