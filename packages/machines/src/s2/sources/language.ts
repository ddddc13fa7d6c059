import { type Chooser, columns, InstructionWriter, type Spelling } from "../../test-sources/index.ts";
import type { Form } from "../forms.ts";

export type Forms = readonly Form[];

export const WORD = { min: -(2 ** 31), max: 2 ** 32 - 1 };
export const LAST_ADDRESS = 2 ** 22 - 1;

export const line = (label: string, statement: string) => columns(label && `:${label}`, statement);
export const plain = (statement: string) => line("", statement);
/** Of one digit, so that only the tests of registers show a fault in reading two. */
export const anyRegister = (random: Chooser) => `r${random.integer(0, 9)}`;
export const anyValue = (random: Chooser) => random.integer(1, 9999);
export const filler = (random: Chooser) => `jr ${anyRegister(random)}`;

export const SPELLING: Spelling<Form> = {
  register: (number) => `r${number}`,
  instruction: ({ mnemonic, operands }, texts) =>
    [mnemonic, ...operands.map(({ prefix }, index) => prefix + texts[index])].join(" "),
};

export function writer(random: Chooser, register = SPELLING.register): InstructionWriter<Form> {
  return new InstructionWriter(random, { ...SPELLING, register });
}
