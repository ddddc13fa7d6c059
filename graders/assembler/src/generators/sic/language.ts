import { hex } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import type { Machine } from "@asmgrade/machines";
import type { Instruction } from "@asmgrade/machines/sic";
import { dealer, type Line, refusals, times, upperCaseNamer, valid } from "../common/index.ts";

export const WORD = { min: -(2 ** 23), max: 2 ** 24 - 1 };

export function line(label: string, statement: string): string {
  const spaced = statement.replace(/^(\S+) /, (_, operation: string) => `${operation.padEnd(7)} `);
  return `${label.padEnd(7)} ${spaced}`.trimEnd();
}

export const plain = (statement: string) => line("", statement);
export const anyWord = (random: Random) => `WORD ${random.integer(1, 9)}`;
export const hexBytes = (random: Random, count: number) =>
  `X'${times(count, () => hex(random.integer(0, 255), 2)).join("")}'`;

export type Language = ReturnType<typeof languageOf>;

export function languageOf({ instructions, family, geometry }: Machine) {
  const isXe = family === "sicxe";
  const forms = (instructions as readonly Instruction[]).filter(({ unnamed }) => !unnamed);
  const mnemonics = forms
    .filter(({ bits, operands }) => bits === 24 && operands.length > 0)
    .map((form) => form.mnemonic);
  return {
    forms,
    isXe,
    memorySize: geometry.size,
    /** Of the three-byte instructions that take an address. */
    mnemonics,
    /** Writes a load, a store and a jump in turn: so few that a wrong opcode seldom shows in a test of something else. */
    user(random: Random) {
      const mnemonic = dealer(random, ["LDA", "STA", "J"]);
      return (operand: string | number) => `${mnemonic()} ${operand}`;
    },
  };
}

/** Names one source's parts. It starts at 0 and is entered there, so that faults in START and END do not show. */
export class Frame {
  readonly name: () => string;
  readonly title: string;
  /** The label of the data word with which the program opens. */
  readonly first: string;

  constructor(private readonly random: Random) {
    this.name = upperCaseNamer(random);
    this.title = this.name();
    this.first = this.name();
  }

  start(address = 0): string {
    return line(this.title, `START ${hex(address)}`);
  }

  opening(): string {
    return line(this.first, anyWord(this.random));
  }

  end(): string {
    return plain(`END ${this.first}`);
  }

  program(testName: string, body: readonly string[], address = 0) {
    return valid(testName, [this.start(address), this.opening(), ...body, this.end()]);
  }

  broken(body: readonly Line[], address = 0) {
    return refusals([this.start(address), this.opening(), ...body, this.end()]);
  }
}
