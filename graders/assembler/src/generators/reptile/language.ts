import type { InstructionForm } from "@asmgrade/assembler";
import type { Random } from "@asmgrade/harness/random";
import type { Machine } from "@asmgrade/machines";
import { type ReptileOptions, WORD } from "@asmgrade/machines/reptile";
import { inGroups } from "@asmgrade/native-grading/features";
import { breakRules, type Rule, type Surroundings } from "../common/break-rules.ts";
import { InstructionWriter, type Spelling } from "../common/instruction-writer.ts";
import { namer } from "../common/labels.ts";
import { besideName, directive, numberSlot, type Shape, type Slot, shapesOf } from "../common/shapes.ts";
import { columns, valid } from "../common/sources.ts";

export type Language = ReturnType<typeof languageOf>;

export function languageOf({ instructions, allOptions }: Machine) {
  const forms = instructions.filter(({ unnamed }) => !unnamed);
  return {
    forms,
    alu: inGroups(forms, "arithmetic", "logic", "moves"),
    jumps: inGroups(forms, "jumps"),
    /** The directive that reserves this many words. */
    space: (words: number) => `.space ${(allOptions as ReptileOptions).space === "plus-one" ? words - 1 : words}`,
  };
}

export const plain = (statement: string) => columns("", statement);
export const variable = (name: string, value: string | number) => columns(`${name}:`, String(value));
export const anyRegister = (random: Random) => random.integer(0, 7);
export const ldi = (random: Random, value: string | number) => `ldi ${anyRegister(random)} ${value}`;

/** With one register in both fields, so that a test of something else does not show them swapped. */
export function filler(random: Random): string {
  const register = anyRegister(random);
  return `ld ${register} ${register}`;
}

const SPELLING: Spelling<InstructionForm> = {
  register: String,
  instruction: ({ mnemonic }, operands) => [mnemonic, ...operands].join(" "),
};

export const writer = (random: Random) => new InstructionWriter(random, SPELLING);

export const program = (name: string, code: readonly string[], data: readonly string[] = []) =>
  valid(name, [".data", ...data, ".code", ...code]);

function traitsOf({ mnemonic, group, operands }: InstructionForm) {
  if (group === "jumps") return { name: "a jump", part: group };
  if (group === "memory" || group === "immediates") return { name: mnemonic, part: "loads and stores" };
  const counts = ["one register", "two registers", "three registers"];
  return { name: `an operation on ${counts[operands.length - 1]}`, part: "operations" };
}

/** The shapes of a source that has a variable and an array, and a label on each side of its statements. */
export function shapesInSource(random: Random, { forms }: Language) {
  const name = namer(random);
  const [count, array, earlier, later, own, ownArray] = [name(), name(), name(), name(), name(), name()];
  const register: Slot = { kind: "register", text: String(random.integer(1, 3)) };
  const code = shapesOf(forms, SPELLING, traitsOf, ({ kind }): Slot => {
    if (kind === "register") return register;
    return kind === "target" ? { kind: "name", text: later } : numberSlot("an ldi", WORD);
  });
  const declared = (label: string, shape: Shape): Shape => ({ ...shape, line: (text) => variable(label, text) });
  const value = directive("a variable", "data", [numberSlot("a variable", WORD, { isLiteral: true })]);
  const data = [
    declared(own, { ...value, write: (_, operands) => operands.join(" ") }),
    declared(ownArray, directive(".space", "data", [{ kind: "number", text: "4", isLiteral: true }])),
  ];
  const step = filler(random);
  const top = [".data", variable(count, 5), variable(array, ".space 3")];
  const [start, end] = [[".code", columns(earlier, step)], [columns(later, step)]];
  const surroundings: Surroundings = {
    line: columns,
    spareLabel: name(),
    around: (part) => (part === "data" ? [top, [...start, ...end]] : [[...top, ...start], end]),
  };
  const namedLoads = besideName(
    code.filter(({ slots }) => slots.some(({ kind }) => kind === "number")),
    count,
  );
  const breaking = (shapes: readonly Shape[], ...rules: Rule[]) => breakRules(random, shapes, rules, surroundings);
  return { name, count, array, earlier, later, code, data, namedLoads, breaking };
}
