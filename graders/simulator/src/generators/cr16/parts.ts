import { type InstructionForm, pack } from "@asmgrade/assembler";
import { hex, unsigned } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import { holds } from "@asmgrade/machines";
import { C, CONDITIONS, F, L, N, Z } from "@asmgrade/machines/cr16";
import { type Limits, minor, type TestSource } from "@asmgrade/native-grading/features";

export type Forms = readonly InstructionForm[];

/** What the machine's options leave to the programs. */
export interface Language {
  /** With the forms that source cannot spell. */
  table: Forms;
  registers: Limits;
  /** From a branch to the address that its displacement counts from. */
  bias: number;
}

export const register = (number: number) => `r${hex(number)}`;

/** Each side of zero, of a byte's sign and end, and of a word's sign. */
const WORD_EDGES = [0, 1, 0x7f, 0x80, 0xff, 0x100, 0x7fff, 0x8000, 0x8001, 0xff80, 0xffff];

export const wordEdges = (random: Random) => [...WORD_EDGES, random.integer(0x101, 0xff7f)];
export const byteEdges = (random: Random) => [0, 1, 0x7f, 0x80, 0x81, 0xff, random.integer(2, 0xfe)];

/** Sets a register, and no flag. */
export function set(number: number, value: number): string[] {
  const [word, target] = [unsigned(value, 16), register(number)];
  if (word < 0x80) return [`movi ${word}, ${target}`];
  return [`lui ${word >> 8}, ${target}`, ...(word & 0xff ? [`ori ${word & 0xff}, ${target}`] : [])];
}

/** Sets a register to an address in two words, whatever the address. */
export const setAddress = (number: number, address: number) => [
  `lui ${address >> 8}, ${register(number)}`,
  `ori ${address & 0xff}, ${register(number)}`,
];

export interface FlagState {
  /** Statements that bring it about. They change r1 and r2. */
  setUp: string[];
  holds(form: InstructionForm): boolean;
}

type Outcome = [first: number, second: number, ...flags: number[]];

const SUMS: Outcome[] = [
  [1, 1],
  [0xff00, 0x200, C],
  [0x7f00, 0x100, F],
  [0x8000, 0x8100, C, F],
];
const COMPARISONS: Outcome[] = [
  [1, 2],
  [1, 1, Z],
  [2, 1, L, N],
  [0xff00, 1, L],
  [1, 0xff00, N],
];

/** Every state that the flags can be in. The first has none set. */
export const FLAG_STATES: readonly FlagState[] = SUMS.flatMap(([a, b, ...ofSum]) =>
  COMPARISONS.map(([x, y, ...ofComparison]) => ({
    setUp: [...set(1, a), ...set(2, b), "add r1, r2", ...set(1, x), ...set(2, y), "cmp r1, r2"],
    holds({ fixed }: InstructionForm) {
      const condition = CONDITIONS[fixed.cond ?? 0];
      return condition !== undefined && holds(condition, (flag) => [...ofSum, ...ofComparison].includes(flag));
    },
  })),
);

/** An instruction by its fields, as source cannot spell every one. */
export const asWord = (form: InstructionForm, fields: Record<string, number>) =>
  `.word 0x${hex(pack(form, fields), 4)}`;

/** Statements of one word each, by their addresses, in the order in which they first run. */
export class RunPath {
  private readonly statements = new Map<number, string>();
  readonly entry: number;

  constructor(public here: number) {
    this.entry = here;
  }

  isFree(address: number): boolean {
    return !this.statements.has(unsigned(address, 16));
  }

  add(...statements: string[]): this {
    for (const statement of statements) {
      if (!this.isFree(this.here)) throw new Error(`two statements at ${hex(this.here, 4)}`);
      this.statements.set(this.here, statement);
      this.goTo(this.here + 1);
    }
    return this;
  }

  goTo(address: number): this {
    this.here = unsigned(address, 16);
    return this;
  }

  /** It ends where the path does. */
  program(name: string): TestSource {
    let next: number | undefined;
    const lines = [...this.statements].flatMap(([address, statement]) => {
      const isNext = address === next;
      next = address + 1;
      return [...(isNext ? [] : [`.org ${address}`]), address === this.entry ? `ENTER: ${statement}` : statement];
    });
    return minor({ name, text: [...lines, `.org ${this.here}`, ".end", ""].join("\n") });
  }
}
