import { fitsEitherWay, hex, InputError } from "@asmgrade/base";
import { imageEnd } from "@asmgrade/formats";
import { WORD_BYTES, wholeWords } from "@asmgrade/formats/binary";
import type { Cpu } from "@asmgrade/simulator";
import type { FrontEnd } from "../machine.ts";
import { GEOMETRY } from "./state.ts";

/** The bytes between the end of the program and its array. */
const ARRAY_GAP = 28;
const REGISTERS_IN_A_ROW = 4;

function report({ registers }: Cpu): string {
  let text = "MIPS program completed normally.\n";
  for (let n = 1; n <= 31; n++) {
    text += `$${String(n).padStart(2, "0")} = 0x${hex(registers.get(n), 8).toLowerCase()}   `;
    if (n % REGISTERS_IN_A_ROW === 0 || n === 31) text += "\n";
  }
  return text;
}

function word(value: number): number {
  if (fitsEitherWay(value, 32)) return value;
  throw new InputError(`${value} does not fit in 32 bits; enter a number from ${-(2 ** 31)} to ${2 ** 32 - 1}`);
}

const CONSOLE = { banner: "Running MIPS program.", report };

const twoints: FrontEnd = {
  ...CONSOLE,
  prompt: ({ length }) => (length < 2 ? `Enter value for register ${length + 1}: ` : undefined),
  start(cpu, [first = 0, second = 0]) {
    cpu.set(1, word(first));
    cpu.set(2, word(second));
  },
};

const array: FrontEnd = {
  ...CONSOLE,
  startsWithLength: true,
  prompt(values) {
    const [length] = values;
    if (length === undefined) return "Enter length of array: ";
    // A length that memory cannot hold is refused by `start`, without asking for the elements.
    const wantsMore = values.length <= length && length <= GEOMETRY.size / WORD_BYTES;
    return wantsMore ? `Enter array element ${values.length - 1}: ` : undefined;
  },
  start(cpu, [length = 0, ...elements]) {
    const { executable, memory } = cpu;
    const address = wholeWords(Math.max(imageEnd(executable.image), executable.entry)) + ARRAY_GAP;
    const room = Math.max((GEOMETRY.size - address) / WORD_BYTES, 0);
    if (length < 0 || length > room)
      throw new InputError(`the array's length is ${length}, but must be from 0 to ${room}`);
    for (const [index, element] of elements.entries()) memory.write(address + WORD_BYTES * index, word(element));
    cpu.set(1, address);
    cpu.set(2, length);
  },
};

const stdin: FrontEnd = { ...CONSOLE, prompt: () => undefined, start: () => {} };

export const frontEnds = { twoints, array, stdin };
