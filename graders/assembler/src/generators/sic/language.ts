import { hex } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import type { Machine } from "@asmgrade/machines";
import type { Instruction } from "@asmgrade/machines/sic";
import { shuffledCycle, times } from "@asmgrade/native-grading/features";
import { upperCaseNamer } from "../common/labels.ts";
import { directive, numberSlot, type Shape } from "../common/shapes.ts";
import { breakable, type Faults, refusals, type SourceLine, valid } from "../common/sources.ts";

export const WORD = { min: -(2 ** 23), max: 2 ** 24 - 1 };

export function line(label: string, statement: string): string {
  const spaced = statement.replace(/^(\S+) /, (_, operation: string) => `${operation.padEnd(7)} `);
  return `${label.padEnd(7)} ${spaced}`.trimEnd();
}

export const plain = (statement: string) => line("", statement);
export const unlabelled = (text: string, faults: Faults) => breakable(text, faults, plain);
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
      const mnemonic = shuffledCycle(random, ["LDA", "STA", "J"]);
      return (operand: string | number) => `${mnemonic()} ${operand}`;
    },
  };
}

/** Names one source's parts. It starts at 0 and is entered there, so that faults in START and END do not show. */
export class Outline {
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

  broken(body: readonly SourceLine[], address = 0) {
    return refusals([this.start(address), this.opening(), ...body, this.end()]);
  }
}

/** Of the instructions that take a label, plain and indexed. */
export function instructionShapes({ mnemonics }: Language, label: string): Shape[] {
  const shape = (name: string, suffix: string): Shape => ({
    name,
    part: name,
    mnemonics,
    slots: [{ kind: "name", text: label }],
    write: (mnemonic, [operand]) => `${mnemonic} ${operand}${suffix}`,
  });
  return [shape("an instruction", ""), shape("an indexed instruction", ",X")];
}

/** Of the directives that take room. */
export const DATA_SHAPES: readonly Shape[] = [
  directive("WORD", "data", [numberSlot("a WORD", WORD)]),
  directive("BYTE", "data", [{ kind: "keyword", text: "X'0A'" }]),
  ...["RESB", "RESW"].map((name) => directive(name, "data", [{ kind: "number", text: "4" }])),
];
