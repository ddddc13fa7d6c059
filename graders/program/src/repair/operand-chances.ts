import { sumOf } from "@asmgrade/base";
import { MEMORY } from "./effects.ts";
import type { Oddity } from "./oddities.ts";
import type { Instruction, Source } from "./source.ts";
import type { Template } from "./templates.ts";
import { exampleRegisters, type Filling, operandsOf } from "./touched.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** What a program and its failure say about a line that it may lack. */
export interface Clues {
  /** The program's own lines, which a forgotten one is like. */
  models: readonly Instruction[];
  oddities: readonly Oddity[];
  /** The registers that the tests check. */
  results: readonly number[];
  /** About where the failure shows. */
  line: number;
}

export interface Weighted<Item> {
  item: Item;
  chance: number;
}

export const evenly = <Item>(items: readonly Item[], share: number): Weighted<Item>[] =>
  items.map((item) => ({ item, chance: share / items.length }));

/** What a new jump to itself is labelled. */
export const OWN_LABEL = "here";

const SHARES = { any: 0.25, usual: 0.25, repeated: 0.3, zero: 0.15, unused: 0.8, unset: 0.8, wanted: 0.3 };

/** How likely each register or value is in a slot of a forgotten line. The chances are not scaled to add up to 1. */
export class OperandChances {
  private readonly registers: Filling[];
  private readonly zero: Filling[];
  /** Those that hold a result that nothing read, those that never change as they should, and those read with no value. */
  private readonly unused: Filling[];
  private readonly wanted: Filling[];
  private readonly unset: Filling[];
  private readonly written: { pattern: string; operands: Filling[] }[];

  constructor(
    private readonly source: Source,
    private readonly vocabulary: Vocabulary,
    private readonly clues: Clues,
  ) {
    const specs = source.program.machine.architecture.registers;
    const registersOf = (...kinds: Oddity["kind"][]) =>
      clues.oddities.flatMap(({ kind, registers = [] }) => (kinds.includes(kind) ? registers : []));
    const among = (numbers: readonly number[]) =>
      this.registers.filter(({ register = MEMORY }) => numbers.includes(register));
    this.registers = vocabulary.registersNear(clues.line);
    this.zero = this.registers.filter(({ register = MEMORY }) => specs[register]?.constantZero);
    this.unused = among(registersOf("unusedResult"));
    this.wanted = among([...registersOf("oneWayBranch", "stuckPointer"), ...clues.results]);
    this.unset = among(registersOf("unsetValue"));
    this.written = clues.models.map((model) => ({
      pattern: model.template.pattern,
      operands: operandsOf(source, model),
    }));
  }

  /** `head` is the mnemonic, or a literal's directive. */
  ofValues({ effects }: Template, head: string): Weighted<Filling>[] {
    const choices = this.vocabulary.valuesFor(head, effects.jumps !== "never", this.clues.line);
    const { halts = [] } = this.source.program.machine.architecture;
    const mayHalt = effects.jumps === "always" && effects.writes.length === 0 && halts.includes("jump-to-itself");
    const all = mayHalt ? [...choices, { text: OWN_LABEL, cost: 0 }] : choices;
    return all.map(({ text, cost }) => ({ item: { text }, chance: 4 ** -cost }));
  }

  /** For the slot after those that `earlier` fills. */
  ofRegisters(template: Template, earlier: readonly Filling[]): Weighted<Filling>[] {
    const { reads, writes, jumps } = template.effects;
    const example = exampleRegisters(this.source, template)[earlier.length] ?? MEMORY;
    const [isRead, isWritten] = [reads.includes(example), writes.includes(example)];
    if (!isRead && !isWritten) return evenly([...this.zero, ...this.registers].slice(0, 1), 1);
    const usual = this.written.flatMap(
      ({ pattern, operands }) => (pattern === template.pattern && operands[earlier.length]) || [],
    );
    const gives = isWritten || jumps !== "never";
    const shares = [
      ...evenly(this.registers, SHARES.any),
      ...evenly(usual, SHARES.usual),
      ...evenly(earlier.slice(0, 1), earlier.length === 1 ? SHARES.repeated : SHARES.repeated / 4),
      ...evenly(this.zero, SHARES.zero),
      ...evenly(isRead ? this.unused : [], SHARES.unused),
      ...evenly(gives ? this.unset : [], SHARES.unset),
      ...evenly(gives ? this.wanted : [], SHARES.wanted),
    ];
    const chanceOf = ({ register }: Filling) =>
      sumOf(shares, ({ item, chance }) => (item.register === register ? chance : 0));
    return this.registers.map((item) => ({ item, chance: chanceOf(item) }));
  }
}
