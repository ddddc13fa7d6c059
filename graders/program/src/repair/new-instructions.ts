import { sumOf, unique } from "@asmgrade/base";
import { COSTS } from "./edit.ts";
import { bodyText } from "./layout.ts";
import { type Clues, evenly, OperandChances, OWN_LABEL, type Weighted } from "./operand-chances.ts";
import type { Source } from "./source.ts";
import type { Template } from "./templates.ts";
import { type Filling, operandsOf, type Touched, touchedWith } from "./touched.ts";
import type { Vocabulary } from "./vocabulary.ts";

interface Filled {
  template: Template;
  operands: readonly Filling[];
}

/** An instruction that a program may have left out. */
export interface NewInstruction extends Filled, Touched {
  /** Its line, and any literal's. */
  bodies(): string[];
  /** For a jump to itself. */
  label?: string;
  cost: number;
}

/** How the chance of a forgotten line is shared out among the ways of making one. */
const SHARES = { copy: 0.25, answer: 0.1, familiar: 0.35, sameShape: 0.12, sameGroup: 0.08, strange: 0.1 };
const LEAST_CHANCE = 2 ** -17;
const MOST_KEPT = 3000;
const COST_OF_DOUBLING_THE_RANK = 0.25;

const kindsOf = (operands: readonly Filling[]) =>
  operands.map(({ register }) => (register === undefined ? "value" : "register")).join();

/** Other instructions of a line's group on the same operands: the load that answers a store, the pop for a push. */
function answersTo({ template: own, operands }: Filled, templates: readonly Template[]): Filled[] {
  const turned = (by: number) => [...operands.slice(by), ...operands.slice(0, by)];
  const others = templates.filter(
    ({ group, key, effects }) => group === own.group && key !== own.key && !effects.takesLiteral,
  );
  return others.flatMap((template) => {
    const fitting = [operands, turned(1), turned(-1)].find(
      (order) => kindsOf(order) === template.slots.map(({ kind }) => kind).join(),
    );
    return fitting ? { template, operands: fitting } : [];
  });
}

function templateShares(own: readonly Template[], templates: readonly Template[]): Weighted<Template>[] {
  const related = templates.filter(({ group }) => own.some((each) => each.group === group));
  const alike = related.filter(({ group, pattern }) =>
    own.some((each) => each.group === group && each.pattern === pattern),
  );
  return [
    ...evenly(own, SHARES.familiar / 2),
    ...evenly(unique(own), SHARES.familiar / 2),
    ...evenly(alike, SHARES.sameShape),
    ...evenly(related, SHARES.sameGroup),
    ...evenly(templates, SHARES.strange),
  ];
}

/** Makes the instructions that the table and the program's own words allow, and ranks them by how like the program they are. */
export class NewInstructions {
  private readonly operandChances: OperandChances;
  private readonly literalHead: string | undefined;
  private readonly chances = new Map<string, Weighted<Filled>>();

  constructor(
    private readonly source: Source,
    vocabulary: Vocabulary,
    private readonly clues: Clues,
  ) {
    this.operandChances = new OperandChances(source, vocabulary, clues);
    this.literalHead = source.instructions.find(({ literal }) => literal)?.literal?.statement.head?.text;
  }

  /** The likeliest first. */
  all(): NewInstruction[] {
    const { source, clues } = this;
    const templates = source.templates().filter(({ effects }) => !effects.takesLiteral || this.literalHead);
    const idle = new Set(clues.oddities.flatMap(({ kind, line }) => (kind === "unusedResult" ? line : [])));
    const copies = clues.models.map((model) => ({
      template: model.template,
      operands: operandsOf(source, model),
      line: model.number,
    }));
    const answers = copies.flatMap((copy) => {
      const some = answersTo(copy, templates);
      // A line that did nothing by itself is the likeliest to lack its answer.
      return idle.has(source.originOf(copy.line)) ? [...some, ...some, ...some] : some;
    });
    for (const { item, chance } of [...evenly(copies, SHARES.copy), ...evenly(answers, SHARES.answer)])
      this.add(item, chance);
    const shares = templateShares(
      copies.map(({ template }) => template),
      templates,
    );
    for (const template of templates) {
      const chance = sumOf(shares, (share) => (share.item.key === template.key ? share.chance : 0));
      this.fill({ template, operands: [] }, chance);
    }
    const ranked = [...this.chances.values()].sort((a, b) => b.chance - a.chance).slice(0, MOST_KEPT);
    return ranked.map(({ item }, rank) => this.finished(item, rank));
  }

  private finished({ template, operands }: Filled, rank: number): NewInstruction {
    const texts = operands.map(({ text }) => text);
    const literals = template.effects.takesLiteral ? [`${this.literalHead} ${texts.at(-1)}`] : [];
    return {
      template,
      operands,
      ...touchedWith(this.source, template, operands),
      bodies: () => [bodyText(this.source, template, texts), ...literals],
      label: texts.includes(OWN_LABEL) && !this.source.program.symbols.has(OWN_LABEL) ? OWN_LABEL : undefined,
      cost: COSTS["missing-line"] + COST_OF_DOUBLING_THE_RANK * Math.log2(rank + 1),
    };
  }

  private add(item: Filled, chance: number): void {
    const key = `${item.template.key} ${item.operands.map(({ text }) => text)}`;
    this.chances.set(key, { item, chance: chance + (this.chances.get(key)?.chance ?? 0) });
  }

  /** Shares a chance among the ways to fill the remaining slots. */
  private fill({ template, operands }: Filled, chance: number): void {
    if (chance < LEAST_CHANCE) return;
    const { slots, head, effects } = template;
    const slot = slots[operands.length];
    if (operands.length === slots.length + Number(effects.takesLiteral)) {
      this.add({ template, operands }, chance);
      return;
    }
    const choices =
      slot?.kind === "register"
        ? this.operandChances.ofRegisters(template, operands)
        : this.operandChances.ofValues(template, slot ? head : (this.literalHead ?? ""));
    const total = sumOf(choices, (choice) => choice.chance);
    for (const choice of choices)
      this.fill({ template, operands: [...operands, choice.item] }, (chance * choice.chance) / total);
  }
}
