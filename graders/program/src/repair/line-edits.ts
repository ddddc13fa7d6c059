// Edits within one line: its mnemonic, its mode, an operand, or the order of two.

import { endOf, type Statement, type Token, withBody, withText } from "@asmgrade/assembler";
import { joinUnits, unique } from "@asmgrade/base";
import type { Edit, EditKind, Instruction, Line, Source } from "./source.ts";
import type { Slot, Template } from "./templates.ts";
import { type Choice, type Vocabulary, valuesIn } from "./vocabulary.ts";

/** A template's text with its slots filled, in the letter case of a line of the program and with operands in its column. */
export function bodyText(source: Source, template: Template, texts: readonly string[], like?: Statement): string {
  const { head, operands: [first] = [] } = like ?? source.instructions[0]?.statement ?? {};
  const mnemonic = /[a-z]/.test(head?.text ?? "") ? template.head.toLowerCase() : template.head.toUpperCase();
  const width = head && first && first.column - endOf(head) > 2 ? first.column - head.column - 1 : 0;
  return `${mnemonic.padEnd(width)} ${template.operandText(texts)}`.trimEnd();
}

/** `sub` and `subi`, or `LDA` and `LDX`: mnemonics that a slip of the mind or the hand makes into each other. */
function areAlike(a: string, b: string): boolean {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  return first.slice(0, 2) === second.slice(0, 2) || first.slice(1) === second.slice(1);
}

export class LineEdits {
  private readonly templates: Template[];
  private readonly heads: Set<string>;

  constructor(
    private readonly source: Source,
    private readonly vocabulary: Vocabulary,
  ) {
    this.templates = source.templates();
    this.heads = new Set(source.instructions.map(({ template }) => template.head));
  }

  ofInstruction(instruction: Instruction): Edit[] {
    const rewrites = this.templates.flatMap((template) => this.rewrites(instruction, template));
    return [...rewrites, ...this.registers(instruction), ...this.values(instruction), ...this.exchanges(instruction)];
  }

  /** Of data, a literal or a directive. */
  ofOther(line: Line): Edit[] {
    const { head } = line.statement;
    const heads = unique(
      this.source.others.flatMap((other) => (other.placements[0] && other.statement.head?.text) || []),
    );
    const others = head && line.placements[0] ? heads.filter((text) => text !== head.text) : [];
    const directives = others.map((text) => this.replacing("directive", 5, line, head ? [head] : [], text));
    // A byte that should be a word may need its value spelt as a number.
    const { units = [] } = line.placements.length === 1 ? (line.placements[0] ?? {}) : {};
    const { geometry } = this.source.program.machine;
    const respelt = (units.length > 0 && units.length < geometry.unitsPerWord ? others : []).map((text) =>
      this.changing("directive", 4.5, line, undefined, (statement) =>
        withBody(statement, `${text} ${joinUnits(units, geometry)}`, this.source.dialect),
      ),
    );
    return [...this.values(line), ...directives, ...respelt];
  }

  private registers(line: Line): Edit[] {
    const tokens = line.slots.flatMap(({ kind, token }) => (kind === "register" ? token : []));
    const choices = this.vocabulary.registersNear(line.number);
    return tokens.flatMap((token) => {
      const register = this.source.registerOf(token);
      const same = tokens.filter((other) => this.source.registerOf(other) === register);
      const sets = same.length > 1 && same[0] === token ? [[token], same] : [[token]];
      const others = choices.filter((choice) => choice.register !== register);
      return sets.flatMap((set) =>
        others.map(({ text, cost }) => this.replacing("register", 4 + cost, line, set, text)),
      );
    });
  }

  private values(line: Line): Edit[] {
    return valuesIn(line).flatMap((token) =>
      this.vocabulary.alternativesTo(token, line.number).map(({ text, cost }) => {
        const labels = [token.text, text].filter(
          (name) => this.source.program.assembly.symbols.get(name)?.kind === "label",
        );
        const kind = labels.length === 0 ? "constant" : labels.length === 1 ? "operand" : "label";
        return this.replacing(kind, 3.5 + cost, line, [token], text);
      }),
    );
  }

  private exchanges(line: Line): Edit[] {
    return line.slots.flatMap((first, index) =>
      line.slots.slice(index + 1).flatMap((second) => {
        if (first.kind !== second.kind || first.token.text === second.token.text) return [];
        // People mostly write registers in the order of their numbers.
        const isDescending = (this.source.registerOf(first.token) ?? 0) > (this.source.registerOf(second.token) ?? 0);
        return this.changing(
          "operand-order",
          first.kind === "register" && isDescending ? 2.25 : 3,
          line,
          undefined,
          ({ source }) => {
            const between = source.text.slice(endOf(first.token), second.token.column - 1);
            const span = { ...first.token, length: endOf(second.token) - first.token.column + 1 };
            return withText(line.statement, span, second.token.text + between + first.token.text, this.source.dialect);
          },
        );
      }),
    );
  }

  /** The instruction written by another template, keeping as many of its operands as fit. */
  private rewrites(instruction: Instruction, template: Template): Edit[] {
    const { template: own, slots, literal } = instruction;
    if (template.key === own.key || template.effects.takesLiteral !== Boolean(literal)) return [];
    const [isSameHead, isSameGroup] = [template.head === own.head, template.group === own.group];
    const isAlike = areAlike(template.head, own.head);
    const texts = slots.map(({ token }) => token.text);
    const edit = (kind: EditKind, cost: number, operands: readonly string[], change?: string) =>
      this.changing(kind, cost, instruction, change, (statement) =>
        withBody(statement, bodyText(this.source, template, operands, statement), this.source.dialect),
      );
    const fits = (given: readonly Slot[]) =>
      given.length === template.slots.length && given.every(({ kind }, at) => kind === template.slots[at]?.kind);

    const isUnfamiliar = !this.heads.has(template.head);
    const headCost = isSameHead ? 0 : (isSameGroup ? 0 : 1.5) + (isAlike ? 0 : 0.5) + (isUnfamiliar ? 0.5 : 0);
    if (fits(slots) && (isSameHead || template.pattern === own.pattern)) {
      const jumps = [own.effects.jumps, template.effects.jumps];
      const isCondition = isSameGroup && jumps.includes("sometimes") && !jumps.includes("never");
      const isKeyword =
        isSameHead && isCondition && template.pattern.replace(/\W/g, "") !== own.pattern.replace(/\W/g, "");
      const kind = isCondition && (!isSameHead || isKeyword) ? "condition" : isSameHead ? "mode" : "mnemonic";
      return [
        edit(
          kind,
          kind !== "condition" ? 3 + headCost : jumps.includes("always") ? 4 : 2.5,
          texts,
          `${own.key} ${template.key}`,
        ),
      ];
    }
    if (!isSameHead && !isSameGroup && !isAlike && isUnfamiliar) return [];
    const kind = isSameHead ? "mode" : "mnemonic";
    const reversed =
      slots.length > 1 && fits(slots.toReversed()) ? [edit(kind, 3.5 + headCost, texts.toReversed())] : [];
    const shorter = slots.flatMap((_, at) =>
      fits(slots.toSpliced(at, 1)) ? edit(kind, 5 + headCost, texts.toSpliced(at, 1)) : [],
    );
    if (!isSameHead && !(isSameGroup && template.head.startsWith(own.head.slice(0, 3))))
      return [...reversed, ...shorter];
    const dropped = template.slots.length === slots.length ? 1 : 0;
    const refilled = template.slots.flatMap((slot, at) => {
      if (!fits(slots.toSpliced(at, dropped, slot)) || fits(slots)) return [];
      return this.fillings(instruction, template, slot, dropped ? slots[at] : undefined).map(({ text, cost }) =>
        edit(kind, 5 + cost, texts.toSpliced(at, dropped, text)),
      );
    });
    return [...reversed, ...shorter, ...refilled];
  }

  /** A number and the register of that number are easily taken for each other. */
  private fillings({ number }: Line, { head, effects }: Template, slot: Slot, old: Slot | undefined): Choice[] {
    const oldValue = old?.kind === "register" ? this.source.registerOf(old.token) : old?.token.value;
    const choices =
      slot.kind === "register"
        ? this.vocabulary.registersNear(number)
        : this.vocabulary.valuesFor(head, effects.jumps !== "never", number);
    return choices.map(({ text, cost, register = Number(text) }) => ({
      text,
      cost: register === oldValue ? -1 : cost,
    }));
  }

  private replacing(kind: EditKind, cost: number, line: Line, tokens: readonly Token[], text: string): Edit {
    return this.changing(kind, cost, line, `${tokens[0]?.text} ${text}`, (statement) =>
      tokens.reduceRight((changed, token) => withText(changed, token, text, this.source.dialect), statement),
    );
  }

  private changing(
    kind: EditKind,
    cost: number,
    { statement, number }: Line,
    change: string | undefined,
    changed: (statement: Statement) => Statement,
  ): Edit {
    return { kind, cost, lines: [number], change, replacements: () => [[statement, [changed(statement)]]] };
  }
}
