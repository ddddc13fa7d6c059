import type { Field } from "@asmgrade/assembler";
import { counted, hex, listed, quoted, signed, unsigned } from "@asmgrade/base";
import { fieldIn, swapped, withField } from "../../mistakes/common/index.ts";

/** A way in which one field of a word may be wrong. */
export interface Rule {
  id: string;
  /** Follows "In every `add`, ". */
  phrase: string;
  /** Undefined where the word has no such field. */
  apply(word: number, fields: readonly Field[]): number | undefined;
  /** How many wrong words, and how many different right values among them, make it more than chance. */
  needs: { words: number; values: number };
  field: string;
}

/** Where a field's value comes from: the table, one of a few names, or the source's numbers and labels. */
export type Role = "code" | "name" | "number";

/** The one field of a data word. */
export const VALUE = "value";

const SEVERAL = { words: 3, values: 2 };
const SHIFTS = [1, 2, 3, 4, 5, 8];

const nameOf = ({ name }: Field) => (name === VALUE ? "the value" : `the field ${quoted(name)}`);
const shown = (value: number) => (value < 10 ? String(value) : `${value} (0x${hex(value).toLowerCase()})`);

function wordRule(
  id: string,
  field: Field,
  phrase: string,
  change: (word: number, own: Field, fields: readonly Field[]) => number | undefined,
  needs = SEVERAL,
): Rule {
  const apply: Rule["apply"] = (word, fields) => {
    const own = fields.find(({ name }) => name === field.name);
    return own && change(word, own, fields);
  };
  return { id, phrase: `${nameOf(field)} ${phrase}`, apply, needs, field: field.name };
}

function valueRule(
  field: Field,
  phrase: string,
  change: (value: number, bits: number) => number,
  needs = SEVERAL,
): Rule {
  return wordRule(
    "wrong-field",
    field,
    phrase,
    (word, own) => withField(word, own, change(fieldIn(word, own), own.bits)),
    needs,
  );
}

function rulesWithOthers(field: Field, others: readonly Field[]): Rule[] {
  return others.flatMap((other) => {
    const withOther =
      (change: (word: number, own: Field, second: Field) => number) =>
      (word: number, own: Field, fields: readonly Field[]) => {
        const second = fields.find(({ name }) => name === other.name);
        return second && change(word, own, second);
      };
    const copied = (word: number, own: Field, second: Field) => withField(word, own, fieldIn(word, second));
    return [
      wordRule("swapped-fields", field, `and ${nameOf(other)} have changed places`, withOther(swapped)),
      wordRule("wrong-field", field, `repeats ${nameOf(other)}`, withOther(copied)),
    ];
  });
}

/** Three fields, each holding what belongs in another, as when operands are encoded in source order. */
function rotations(field: Field, alike: readonly Field[]): Rule[] {
  const others = alike.filter((other) => other !== field);
  const cycles = others.flatMap((second) =>
    others.flatMap((third) => (third === second ? [] : [[field, second, third]])),
  );
  return cycles.map((cycle) => {
    const moves = alike.flatMap((from) => {
      const to = cycle.includes(from) && cycle[(cycle.indexOf(from) + 1) % cycle.length];
      return to ? [{ from, to }] : [];
    });
    const phrases = moves.map(({ from, to }) => `${quoted(from.name)} goes in ${quoted(to.name)}`);
    return {
      id: "swapped-fields",
      phrase: `three fields are out of place: ${listed(phrases, "and")}`,
      apply: (word, fields) =>
        cycle.every(({ name, shift }) => fields.some((own) => own.name === name && own.shift === shift))
          ? moves.reduce((moved, { from, to }) => withField(moved, to, fieldIn(word, from)), word)
          : undefined,
      needs: SEVERAL,
      field: field.name,
    };
  });
}

function offsetRule(field: Field, right: number, wrong: number, needs = SEVERAL): Rule {
  const offset = signed(wrong - right, field.bits);
  return valueRule(
    field,
    `is ${Math.abs(offset)} too ${offset > 0 ? "high" : "low"}`,
    (value) => value + offset,
    needs,
  );
}

function misplacements(field: Field): Rule[] {
  return SHIFTS.flatMap((places) => [places, -places]).map((places) =>
    wordRule(
      "wrong-field",
      field,
      `is ${counted(Math.abs(places), "bit")} too far to the ${places > 0 ? "left" : "right"}`,
      (word, own) =>
        own.shift + places < 0
          ? undefined
          : (withField(word, own, 0) | (fieldIn(word, own) << (own.shift + places))) >>> 0,
    ),
  );
}

function arithmeticRules(field: Field, right: number, wrong: number): Rule[] {
  const widths = Array.from({ length: field.bits - 1 }, (_, index) => field.bits - 1 - index);
  return [
    offsetRule(field, right, wrong),
    valueRule(field, "has the wrong sign", (value) => -value),
    valueRule(field, "loses its minus sign", (value, bits) => Math.abs(signed(value, bits))),
    ...widths.map((width) =>
      valueRule(field, `keeps only its low ${counted(width, "bit")}`, (value) => unsigned(value, width), {
        words: 2,
        values: 2,
      }),
    ),
    ...widths.map((width) =>
      valueRule(field, `is cut to ${counted(width, "signed bit")}`, (value) => signed(value, width)),
    ),
    ...[2, 3, 4].flatMap((factor) => [
      valueRule(field, `is ${factor} times what it should be`, (value) => value * factor),
      valueRule(field, `is divided by ${factor}`, (value, bits) => Math.floor(signed(value, bits) / factor)),
      valueRule(field, `is divided by ${factor} and cut toward zero`, (value, bits) =>
        Math.trunc(signed(value, bits) / factor),
      ),
    ]),
  ];
}

/** Each rule that might have turned the word `right` into `wrong` by way of this field, the plainest first. */
export function rulesFor(field: Field, role: Role, fields: readonly Field[], right: number, wrong: number): Rule[] {
  const [ours, theirs] = [fieldIn(right, field), fieldIn(wrong, field)];
  const substitution = (words: number) =>
    valueRule(
      field,
      `is ${shown(theirs)} where it should be ${shown(ours)}`,
      (value) => (value === ours ? theirs : value),
      { words, values: 1 },
    );
  // A table with an entry missing or to spare moves every code after it.
  if (role === "code") return [substitution(1), offsetRule(field, ours, theirs, { words: 3, values: 3 })];
  const alike = fields.filter(({ bits }) => bits === field.bits);
  return [
    ...rulesWithOthers(
      field,
      alike.filter((other) => other !== field),
    ),
    ...rotations(field, alike),
    valueRule(field, `is always ${shown(theirs)}`, () => theirs),
    ...arithmeticRules(field, ours, theirs),
    ...misplacements(field),
    ...(role === "name" ? [substitution(2)] : []),
  ];
}
