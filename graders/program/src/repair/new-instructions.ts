import { MEMORY } from "./effects.ts";
import { bodyText, templatesFor } from "./line-edits.ts";
import { type Instruction, linesOf, type Source } from "./source.ts";
import type { Template } from "./templates.ts";
import type { Choice, Vocabulary } from "./vocabulary.ts";

/** An instruction that a program may have left out. */
export interface NewInstruction {
  template: Template;
  /** For each slot, and then for any literal. */
  choices: readonly Choice[];
  cost: number;
}

const BASE_COST = 5;
const COST_OF_A_REGISTER = 0.75;
/** With more, three slots would make too many. */
const MOST_REGISTERS = 14;

/** The registers that a template touches once its slots hold these. `MEMORY` stays as it is. */
export function touched(source: Source, template: Template, registers: readonly (number | undefined)[]) {
  const examples = template.slots.map(({ kind, token }) =>
    kind === "register" ? source.registerOf(token) : undefined,
  );
  const filled = (register: number) =>
    register === MEMORY ? MEMORY : (registers[examples.indexOf(register)] ?? register);
  return { reads: template.effects.reads.map(filled), writes: template.effects.writes.map(filled) };
}

/** Its line, and its literal's, which is spelt as the program spells another. */
export function newBodies(source: Source, { template, choices }: NewInstruction): string[] {
  const texts = choices.map(({ text }) => text);
  const body = bodyText(source, template, texts);
  const directive = source.instructions.find(({ literal }) => literal)?.literal?.statement.head?.text;
  return template.effects.takesLiteral ? [body, `${directive ?? ""} ${texts.at(-1)}`] : [body];
}

const operandsOf = (instruction: Instruction) =>
  linesOf(instruction).flatMap(({ slots }) => slots.map(({ token }) => token.text));

/**
 * Every instruction that the table and the program's own words can make, cheapest first. A forgotten line is mostly
 * like one that is there, and mostly sets what the run found `wanted`: a register that was read with no value.
 */
export function newInstructions(source: Source, vocabulary: Vocabulary, line: number, wanted: ReadonlySet<number>) {
  const { instructions } = source;
  const { registers: specs } = source.program.machine.architecture;
  const registers = vocabulary
    .registersNear(line)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_REGISTERS);
  const [keys, heads] = [
    instructions.map(({ template }) => template.key),
    instructions.map(({ template }) => template.head),
  ];
  const written = new Set(instructions.map((each) => `${each.template.key} ${operandsOf(each)}`));
  const operandLists = new Set(instructions.map((each) => `${operandsOf(each).sort()}`));

  const made = templatesFor(source).flatMap((template): NewInstruction[] => {
    const { head, slots, effects, key } = template;
    const values = vocabulary.valuesFor(head, effects.jumps !== "never", line);
    const lists = slots.map(({ kind }) =>
      kind === "register" ? registers.map((each) => ({ ...each, cost: 0 })) : values,
    );
    const literals = instructions.find(({ literal }) => literal)?.literal?.statement.head?.text;
    if (effects.takesLiteral) lists.push(literals ? vocabulary.valuesFor(literals, false, line) : []);
    const templateCost = keys.includes(key) ? 0 : heads.includes(head) ? 1 : 1.5;
    const combinations = lists.reduce<Choice[][]>(
      (all, list) => all.flatMap((some) => list.map((choice) => [...some, choice])),
      [[]],
    );
    return combinations.map((choices) => {
      const texts = choices.map(({ text }) => text);
      const named = new Set(
        choices.flatMap(({ register }) => (register === undefined || specs[register]?.constantZero ? [] : register)),
      );
      const operandCost = choices.reduce(
        (total, { cost }) => total + cost,
        COST_OF_A_REGISTER * Math.max(named.size - 1, 0),
      );
      const likeness = written.has(`${key} ${texts}`)
        ? 0
        : operandLists.has(`${texts.sort()}`)
          ? 0.5
          : Number.POSITIVE_INFINITY;
      const isWanted =
        wanted.size > 0 &&
        touched(
          source,
          template,
          choices.map(({ register }) => register),
        ).writes.some((each) => wanted.has(each));
      return {
        template,
        choices,
        cost: BASE_COST + templateCost + Math.min(0.5 + operandCost, likeness) - Number(isWanted),
      };
    });
  });
  return made.sort((a, b) => a.cost - b.cost);
}
