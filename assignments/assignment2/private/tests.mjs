const digitsOf = (number) => [...String(number)].map(Number);

export function digitSum({ arguments: [number] }) {
  return { result: digitsOf(number).reduce((sum, digit) => sum + digit, 0) };
}

export function callPerDigit({ arguments: [number] }) {
  return { recursion: digitsOf(number).length };
}

const LARGEST = 0xffffffff;
const LIMITS = [0x7fff, 0x8000, 0xffff, 0x10000, 0x7fffffff, 0x80000000, 0x80000001, 3999999999, LARGEST - 1];

/** For each count of digits, the least number, the greatest and two others; then the limits of words and halfwords. */
export function everyLength(random, index) {
  const digits = 1 + Math.floor(index / 4);
  if (digits > 10) return { call: { arguments: [LIMITS[index % LIMITS.length]] } };
  const [least, greatest] = [10 ** (digits - 1), Math.min(10 ** digits - 1, LARGEST)];
  return { call: { arguments: [[least, greatest][index % 4] ?? random.integer(least, greatest)] } };
}

/** Not at the top of memory, and not for the first time. Below 2^31, so that a signed division costs only "Results". */
export function anyCaller(random, index) {
  const number = () => random.integer(1, Math.min(10 ** random.integer(1, 10), 2 ** 31) - 1);
  const word = (least, greatest) => 4 * random.integer(least / 4, greatest / 4);
  // The last case makes more calls than a private stack that is never popped would have room for.
  const after = Array.from({ length: index === 11 ? 40 : index % 4 }, () => [number()]);
  return {
    set: { registers: { $30: word(0xe00000, 0xff0000) } },
    call: { after, arguments: [number()], returnTo: word(0x700000, 0x800000) },
  };
}

/** The words from the stack pointer up are the caller's. */
export function sumForCaller(given) {
  return { ...digitSum(given), unchanged: [{ at: given.registers.$30, count: 16 }] };
}
