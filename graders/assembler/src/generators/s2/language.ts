import type { Random } from "@asmgrade/harness/random";
import type { Form, S2Operand } from "@asmgrade/machines/s2";
import { breakRules, type Rule, type Surroundings } from "../common/break-rules.ts";
import { InstructionWriter, type Spelling } from "../common/instruction-writer.ts";
import { type Constants, namer } from "../common/labels.ts";
import { directive, numberSlot, type Shape, type Slot, shapesOf } from "../common/shapes.ts";
import { columns } from "../common/sources.ts";

export type Forms = readonly Form[];

export const WORD = { min: -(2 ** 31), max: 2 ** 32 - 1 };
export const LAST_ADDRESS = 2 ** 22 - 1;

export const line = (label: string, statement: string) => columns(label && `:${label}`, statement);
export const plain = (statement: string) => line("", statement);
/** Of one digit, so that only the tests of registers show a fault in reading two. */
export const anyRegister = (random: Random) => `r${random.integer(0, 9)}`;
export const anyValue = (random: Random) => random.integer(1, 9999);
export const filler = (random: Random) => `jr ${anyRegister(random)}`;

const SPELLING: Spelling<Form> = {
  register: (number) => `r${number}`,
  instruction: ({ mnemonic, operands }, texts) =>
    [mnemonic, ...operands.map(({ prefix }, index) => prefix + texts[index])].join(" "),
};

export function writer(random: Random, register = SPELLING.register): InstructionWriter<Form> {
  return new InstructionWriter(random, { ...SPELLING, register });
}

/** What a test's name calls the value in each field. */
const VALUES: Readonly<Record<string, string>> = {
  op: "an op",
  ads: "an address or constant",
  disp: "an immediate or displacement",
  xop: "the last field of xx",
  num: "a trap number",
};

function traitsOf({ group, syntax, format }: Form) {
  if (group === "shifts") return { name: "a shift", part: "operations" };
  if (group === "arithmetic" || group === "logic") {
    return { name: format === "x" ? "an operation on registers" : "an operation with #", part: "operations" };
  }
  // As the statement's table has it, with a letter for each operand.
  const name = syntax.replace(/r(\d)/g, (_, number) => "abc".charAt(number - 1)).replace(/ads|disp|xop|num/, "n");
  return { name, part: group === "memory" || group === "extended" ? group : "control" };
}

/** An assignment that adds an instruction does not say how it may be misspelt. */
export const builtIn = (forms: Forms) => forms.filter(({ group }) => group !== "added");

/** Of the built-in instructions, and of a data word after another. */
export function shapesFor(random: Random, forms: Forms): Shape[] {
  const register = `r${random.integer(1, 9)}`;
  const slotOf = ({ kind, field, range }: S2Operand): Slot => {
    if (kind === "register") return { kind, text: register };
    return kind === "keyword" ? { kind, text: "always" } : numberSlot(VALUES[field] ?? range.what, range);
  };
  const word = directive(".w", "data", [numberSlot("a data word", WORD)]);
  return [...shapesOf(builtIn(forms), SPELLING, traitsOf, slotOf), { ...word, write: (_, [value]) => `.w 5 ${value}` }];
}

export const symbol = (name: string, value: string | number) => `${name} ${value}`;

/** The statements stand between two labels and, if `symbols` are used, between their definitions. */
export function shapesInSource(random: Random, forms: Forms) {
  const name = namer(random);
  const [earlier, later, step] = [name(), name(), filler(random)];
  const [shapes, spareLabel] = [shapesFor(random, forms), name()];
  const code = shapes.filter(({ part }) => part !== "data");
  const breaking = (broken: readonly Shape[], rules: readonly Rule[], symbols?: Constants) => {
    const around: Surroundings["around"] = () => {
      const [before = [], after = []] = symbols?.definitions(symbol).map((lines) => [".s", ...lines]) ?? [];
      return [
        [...before, ".c", line(earlier, step)],
        [line(later, ""), ...after, ".e"],
      ];
    };
    return breakRules(random, broken, rules, { line, spareLabel, around });
  };
  const isExtended = ({ part }: Shape) => part === "extended";
  const [extended, ordinary] = [code.filter(isExtended), code.filter((shape) => !isExtended(shape))];
  return { name, earlier, later, shapes, code, extended, ordinary, breaking };
}
