import type { Field } from "@asmgrade/assembler";
import { counted, hex, quoted, signed, unsigned } from "@asmgrade/formats";
import { fieldIn, swapped, withField } from "@asmgrade/machines/mistakes";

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
  const offset = signed(wrong - right, field.bits);
  const widths = Array.from({ length: field.bits - 1 }, (_, index) => field.bits - 1 - index);
  return [
    valueRule(field, `is ${Math.abs(offset)} too ${offset > 0 ? "high" : "low"}`, (value) => value + offset),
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
  if (role === "code") return [substitution(1)];
  return [
    ...rulesWithOthers(
      field,
      fields.filter((other) => other !== field && other.bits === field.bits),
    ),
    valueRule(field, `is always ${shown(theirs)}`, () => theirs),
    ...arithmeticRules(field, ours, theirs),
    ...misplacements(field),
    ...(role === "name" ? [substitution(2)] : []),
  ];
}
