import type { Random } from "@asmgrade/harness/random";
import type { Form } from "@asmgrade/machines/s2";
import { columns, InstructionWriter, type Spelling } from "../common/index.ts";

export type Forms = readonly Form[];

export const WORD = { min: -(2 ** 31), max: 2 ** 32 - 1 };
export const LAST_ADDRESS = 2 ** 22 - 1;

export const line = (label: string, statement: string) => columns(label && `:${label}`, statement);
export const plain = (statement: string) => line("", statement);
/** Of one digit, so that only the tests of registers show a fault in reading two. */
export const anyRegister = (random: Random) => `r${random.integer(0, 9)}`;
export const anyValue = (random: Random) => random.integer(1, 9999);
export const filler = (random: Random) => `jr ${anyRegister(random)}`;

export const SPELLING: Spelling<Form> = {
  register: (number) => `r${number}`,
  instruction: ({ mnemonic, operands }, texts) =>
    [mnemonic, ...operands.map(({ prefix }, index) => prefix + texts[index])].join(" "),
};

export function writer(random: Random, register = SPELLING.register): InstructionWriter<Form> {
  return new InstructionWriter(random, { ...SPELLING, register });
}
