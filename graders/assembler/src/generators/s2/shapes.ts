import type { Random } from "@asmgrade/harness/random";
import type { Form, S2Operand } from "@asmgrade/machines/s2";
import { directive, numberSlot, type Shape, type Slot, shapesOf } from "../common/index.ts";
import { type Forms, SPELLING, WORD } from "./language.ts";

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
