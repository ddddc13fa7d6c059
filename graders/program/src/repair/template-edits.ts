// Edits that write an instruction by another template, keeping as many of its operands as fit.

import { withBody } from "@asmgrade/assembler";
import { type Edit, type EditKind, editOf } from "./edit.ts";
import { bodyText } from "./layout.ts";
import type { Instruction, Source } from "./source.ts";
import type { Slot, Template } from "./templates.ts";
import type { Choice, Vocabulary } from "./vocabulary.ts";

const SURCHARGES = {
  otherGroup: 1.5,
  unlikeName: 0.5,
  newToTheProgram: 0.5,
  /** A jump gains a condition, or loses its own. */
  unconditional: 1.5,
  reversed: 0.5,
  /** An operand is dropped, added or given another kind. */
  otherOperands: 2,
  /** A number and the register of that number are easily taken for each other. */
  sameNumber: -1,
};

/** `sub` and `subi`, or `LDA` and `LDX`. */
function areAlike(a: string, b: string): boolean {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  return first.slice(0, 2) === second.slice(0, 2) || first.slice(1) === second.slice(1);
}

const fits = (slots: readonly Slot[], template: Template) =>
  slots.length === template.slots.length && slots.every(({ kind }, at) => kind === template.slots[at]?.kind);

/** A condition is in a jump's mnemonic or in a keyword. Marks alone make an addressing mode. */
function differInCondition(a: Template, b: Template): boolean {
  const jumps = [a.effects.jumps, b.effects.jumps];
  const wordsOf = ({ key }: Template) => key.replace(/[^\w+]/g, "");
  return a.group === b.group && jumps.includes("sometimes") && !jumps.includes("never") && wordsOf(a) !== wordsOf(b);
}

export class TemplateEdits {
  private readonly templates: Template[];
  private readonly heads: Set<string>;

  constructor(
    private readonly source: Source,
    private readonly vocabulary: Vocabulary,
  ) {
    this.templates = source.templates();
    this.heads = new Set(source.instructions.map(({ template }) => template.head));
  }

  of(instruction: Instruction): Edit[] {
    const { template: own, slots, literal } = instruction;
    const others = this.templates.filter(
      ({ key, effects }) => key !== own.key && effects.takesLiteral === Boolean(literal),
    );
    return others.flatMap((template) => {
      if (fits(slots, template) && (template.head === own.head || template.pattern === own.pattern))
        return this.withSameOperands(instruction, template);
      const isRelated =
        template.group === own.group || areAlike(template.head, own.head) || this.heads.has(template.head);
      return isRelated
        ? [...this.withOwnOperands(instruction, template), ...this.withANewOperand(instruction, template)]
        : [];
    });
  }

  private withSameOperands(instruction: Instruction, template: Template): Edit {
    const { template: own, slots } = instruction;
    const texts = slots.map(({ token }) => token.text);
    const change = `${own.key} ${template.key}`;
    if (!differInCondition(own, template))
      return this.edit(instruction, template, this.strangeness(own, template), texts, { change });
    const isUnconditional = [own, template].some(({ effects }) => effects.jumps === "always");
    return this.edit(instruction, template, isUnconditional ? SURCHARGES.unconditional : 0, texts, {
      change,
      kind: "condition",
    });
  }

  /** The other way round, or all but one. */
  private withOwnOperands(instruction: Instruction, template: Template): Edit[] {
    const { slots } = instruction;
    const choices = [
      ...(slots.length > 1 ? [{ kept: slots.toReversed(), cost: SURCHARGES.reversed }] : []),
      ...slots.map((_, at) => ({ kept: slots.toSpliced(at, 1), cost: SURCHARGES.otherOperands })),
    ];
    const strangeness = this.strangeness(instruction.template, template);
    return choices
      .filter(({ kept }) => fits(kept, template))
      .map(({ kept, cost }) =>
        this.edit(
          instruction,
          template,
          cost + strangeness,
          kept.map(({ token }) => token.text),
        ),
      );
  }

  /** Only for another form of the same operation, such as `addi` for `add`. */
  private withANewOperand(instruction: Instruction, template: Template): Edit[] {
    const { template: own, slots } = instruction;
    const isSameOperation =
      template.head === own.head || (template.group === own.group && template.head.startsWith(own.head.slice(0, 3)));
    if (!isSameOperation || fits(slots, template)) return [];
    const texts = slots.map(({ token }) => token.text);
    const dropped = template.slots.length === slots.length ? 1 : 0;
    return template.slots.flatMap((slot, at) => {
      if (!fits(slots.toSpliced(at, dropped, slot), template)) return [];
      return this.choicesFor(instruction, template, slot, dropped ? slots[at] : undefined).map(({ text, cost }) =>
        this.edit(instruction, template, SURCHARGES.otherOperands + cost, texts.toSpliced(at, dropped, text)),
      );
    });
  }

  private choicesFor(
    { number }: Instruction,
    { head, effects }: Template,
    slot: Slot,
    old: Slot | undefined,
  ): Choice[] {
    const oldValue = old?.kind === "register" ? this.source.registerOf(old.token) : old?.token.value;
    const choices =
      slot.kind === "register"
        ? this.vocabulary.registersNear(number)
        : this.vocabulary.valuesFor(head, effects.jumps !== "never", number);
    return choices.map(({ text, cost, register = Number(text) }) => ({
      text,
      cost: register === oldValue ? SURCHARGES.sameNumber : cost,
    }));
  }

  private strangeness(own: Template, { head, group }: Template): number {
    if (head === own.head) return 0;
    return (
      (group === own.group ? 0 : SURCHARGES.otherGroup) +
      (areAlike(head, own.head) ? 0 : SURCHARGES.unlikeName) +
      (this.heads.has(head) ? 0 : SURCHARGES.newToTheProgram)
    );
  }

  private edit(
    { statement, template: own }: Instruction,
    template: Template,
    surcharge: number,
    texts: readonly string[],
    { kind, change }: { kind?: EditKind; change?: string } = {},
  ): Edit {
    const changed = () => withBody(statement, bodyText(this.source, template, texts, statement), this.source.dialect);
    return editOf(statement, kind ?? (template.head === own.head ? "mode" : "mnemonic"), surcharge, changed, change);
  }
}
