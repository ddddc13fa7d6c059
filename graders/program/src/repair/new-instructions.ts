import { sumOf } from "@asmgrade/base";
import { MEMORY } from "./effects.ts";
import { bodyText } from "./line-edits.ts";
import type { Oddity } from "./oddities.ts";
import type { Instruction, Source } from "./source.ts";
import type { Template } from "./templates.ts";
import { exampleRegisters, type Filling, operandsOf, type Touched, touchedWith } from "./touched.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** An instruction that a program may have left out. */
export interface NewInstruction extends Touched {
  template: Template;
  operands: readonly Filling[];
  /** Its line, and any literal's. */
  bodies(): string[];
  /** For a jump to itself. */
  label?: string;
  cost: number;
}

interface Clues {
  /** The program's own lines, which a forgotten one is like. */
  models: readonly Instruction[];
  oddities: readonly Oddity[];
  /** The registers that the tests check. */
  results: readonly number[];
  /** About where the failure shows. */
  line: number;
}

interface Weighted<Item> {
  item: Item;
  chance: number;
}

/** How the chance of a forgotten line is shared out: first among ways of making one, then among a slot's registers. */
const SHARES = { copy: 0.25, answer: 0.1, familiar: 0.35, sameShape: 0.12, sameGroup: 0.08, strange: 0.1 };
const REGISTER_SHARES = { any: 0.25, usual: 0.25, repeated: 0.3, zero: 0.15, evident: 0.5 };
const LEAST_CHANCE = 2 ** -17;
const MOST_KEPT = 3000;
/** The likeliest costs this much, and each doubling of the count before one adds to that. */
const COSTS = { least: 4.25, doubling: 0.25 };
const OWN_LABEL = "here";

const evenly = <Item>(items: readonly Item[], share: number): Weighted<Item>[] =>
  items.map((item) => ({ item, chance: share / items.length }));

/** Makes the instructions that the table and the program's own words allow, and ranks them by how like the program they are. */
export class NewInstructions {
  private readonly written: { template: Template; operands: Filling[]; isUnused: boolean }[];
  private readonly registers: Filling[];
  /** Those that hold a result that nothing used, and those that needed one. */
  private readonly unused: Filling[];
  private readonly wanted: Filling[];
  private readonly literalHead: string | undefined;
  private readonly chances = new Map<string, Weighted<{ template: Template; operands: readonly Filling[] }>>();

  private readonly line: number;

  constructor(
    private readonly source: Source,
    private readonly vocabulary: Vocabulary,
    { models, oddities, results, line }: Clues,
  ) {
    this.line = line;
    const ofKind = (kind: Oddity["kind"]) => oddities.filter((oddity) => oddity.kind === kind);
    const registersOf = (kind: Oddity["kind"]) => ofKind(kind).flatMap((oddity) => oddity.registers ?? []);
    this.registers = vocabulary.registersNear(line);
    const among = (numbers: readonly number[]) =>
      this.registers.filter(({ register = MEMORY }) => numbers.includes(register));
    this.unused = among(registersOf("unusedResult"));
    this.wanted = among([
      ...registersOf("unsetValue"),
      ...registersOf("oneWayBranch"),
      ...registersOf("stuckPointer"),
      ...results,
    ]);
    this.literalHead = source.instructions.find(({ literal }) => literal)?.literal?.statement.head?.text;
    const idle = new Set(ofKind("unusedResult").map((oddity) => oddity.line));
    this.written = models.map((instruction) => ({
      template: instruction.template,
      operands: operandsOf(source, instruction),
      isUnused: idle.has(source.originOf(instruction.number)),
    }));
  }

  /** The likeliest first. */
  all(): NewInstruction[] {
    const templates = this.source.templates().filter(({ effects }) => !effects.takesLiteral || this.literalHead);
    const own = this.written.map(({ template }) => template);
    for (const { item, chance } of evenly(this.written, SHARES.copy)) this.add(item.template, item.operands, chance);
    for (const { item, chance } of evenly(this.answers(templates), SHARES.answer))
      this.add(item.template, item.operands, chance);
    const related = templates.filter(({ group }) => own.some((template) => template.group === group));
    const shares = [
      ...evenly(own, SHARES.familiar / 2),
      ...evenly([...new Set(own)], SHARES.familiar / 2),
      ...evenly(
        related.filter(({ group, pattern }) => own.some((each) => each.group === group && each.pattern === pattern)),
        SHARES.sameShape,
      ),
      ...evenly(related, SHARES.sameGroup),
      ...evenly(templates, SHARES.strange),
    ];
    for (const template of templates)
      this.fill(
        template,
        [],
        sumOf(shares, ({ item, chance }) => (item.key === template.key ? chance : 0)),
      );

    const ranked = [...this.chances.values()].sort((a, b) => b.chance - a.chance).slice(0, MOST_KEPT);
    return ranked.map(({ item: { template, operands } }, rank) => ({
      template,
      operands,
      ...touchedWith(this.source, template, operands),
      bodies: () =>
        this.bodies(
          template,
          operands.map(({ text }) => text),
        ),
      label: operands.some(({ text }) => text === OWN_LABEL && !this.source.program.symbols.has(text))
        ? OWN_LABEL
        : undefined,
      cost: COSTS.least + COSTS.doubling * Math.log2(rank + 1),
    }));
  }

  private bodies(template: Template, texts: readonly string[]): string[] {
    const body = bodyText(this.source, template, texts);
    return template.effects.takesLiteral ? [body, `${this.literalHead} ${texts.at(-1)}`] : [body];
  }

  private add(template: Template, operands: readonly Filling[], chance: number): void {
    const key = `${template.key} ${operands.map(({ text }) => text)}`;
    this.chances.set(key, { item: { template, operands }, chance: chance + (this.chances.get(key)?.chance ?? 0) });
  }

  /** Another instruction of a line's group on the same operands: the load that answers a store, the pop for a push. */
  private answers(templates: readonly Template[]) {
    const kindsOf = (operands: readonly Filling[]) =>
      operands.map(({ register }) => (register === undefined ? "value" : "register")).join();
    return this.written.flatMap(({ template: own, operands, isUnused }) => {
      const orders = [
        operands,
        [...operands.slice(1), ...operands.slice(0, 1)],
        [...operands.slice(-1), ...operands.slice(0, -1)],
      ];
      const others = templates.filter(({ group, key }) => group === own.group && key !== own.key);
      const answers = others.flatMap((template) => {
        const fitting = orders.find((order) => kindsOf(order) === template.slots.map(({ kind }) => kind).join());
        return fitting && !template.effects.takesLiteral ? { template, operands: fitting } : [];
      });
      // A line that did nothing by itself is the likeliest to lack its answer.
      return isUnused ? [...answers, ...answers, ...answers] : answers;
    });
  }

  private fill(template: Template, operands: readonly Filling[], chance: number): void {
    if (chance < LEAST_CHANCE) return;
    const { slots, head, effects } = template;
    const slot = slots[operands.length];
    const lacksLiteral = effects.takesLiteral && operands.length === slots.length;
    if (!slot && !lacksLiteral) this.add(template, operands, chance);
    else {
      const choices =
        slot?.kind === "register"
          ? this.registersFor(template, operands)
          : this.valuesFor(template, slot ? head : (this.literalHead ?? ""));
      const total = sumOf(choices, (choice) => choice.chance);
      for (const choice of choices) this.fill(template, [...operands, choice.item], (chance * choice.chance) / total);
    }
  }

  private valuesFor({ effects }: Template, head: string): Weighted<Filling>[] {
    const choices = this.vocabulary.valuesFor(head, effects.jumps !== "never", this.line);
    const mayHalt =
      effects.jumps === "always" &&
      effects.writes.length === 0 &&
      this.source.program.machine.architecture.halts?.includes("jump-to-itself");
    return [...choices, ...(mayHalt ? [{ text: OWN_LABEL, cost: 0 }] : [])].map(({ text, cost }) => ({
      item: { text },
      chance: 4 ** -cost,
    }));
  }

  private registersFor(template: Template, earlier: readonly Filling[]): Weighted<Filling>[] {
    const example = exampleRegisters(this.source, template)[earlier.length] ?? MEMORY;
    const [isRead, isWritten] = [template.effects.reads.includes(example), template.effects.writes.includes(example)];
    const specs = this.source.program.machine.architecture.registers;
    const zero = this.registers.filter(({ register = MEMORY }) => specs[register]?.constantZero);
    if (!isRead && !isWritten) return evenly([...zero, ...this.registers].slice(0, 1), 1);
    const alike = this.written.filter((each) => each.template.pattern === template.pattern);
    const shares = [
      ...evenly(this.registers, REGISTER_SHARES.any),
      ...evenly(
        alike.flatMap(({ operands }) => operands[earlier.length] ?? []),
        REGISTER_SHARES.usual,
      ),
      ...evenly(earlier.slice(0, 1), earlier.length === 1 ? REGISTER_SHARES.repeated : REGISTER_SHARES.repeated / 4),
      ...evenly(zero, REGISTER_SHARES.zero),
      ...evenly(
        [...(isRead ? this.unused : []), ...(isWritten || template.effects.jumps !== "never" ? this.wanted : [])],
        REGISTER_SHARES.evident,
      ),
    ];
    return this.registers.map((item) => ({
      item,
      chance: sumOf(shares, (share) => (share.item.register === item.register ? share.chance : 0)),
    }));
  }
}
