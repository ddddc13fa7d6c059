import type { FieldValues, InstructionForm } from "@asmgrade/assembler";
import { signed } from "@asmgrade/base";
import {
  type Catalogue,
  LABEL_CASE,
  LABELLED_LINE_DROPPED,
  loneLabelTakesWord,
  type Mistake,
  ORIGIN_IGNORED,
  respelled,
  rewritingField,
  swappedFields,
  type Variation,
  wrongSize,
} from "./common/index.ts";

const TABLE_HINT = "Compare the record for one such instruction with the assignment's table, field by field.";
/** By the right number: `le lt gt ge` in place of `lt le ge gt`. */
const OTHER_CONDITION_ORDER = [0, 1, 2, 4, 3, 6, 5];

function wrongRecord(id: string, message: string, ...variations: Variation[]): Mistake {
  return { id, message, hint: TABLE_HINT, shows: "output", variations };
}

const isLoadImmediate = (form: InstructionForm | undefined) => form?.syntax === "ld r1 #ads";

/** Fills a store's register fields from the left, in the order in which the source has them. */
function storingInSourceOrder(isAffected: (form: InstructionForm) => boolean): Variation {
  return {
    engine: (Base) =>
      class extends Base {
        override encode(form: InstructionForm, fields: Partial<FieldValues>): number[] {
          if (form.mnemonic !== "st" || !isAffected(form)) return super.encode(form, fields);
          const registers = form.operands.filter(({ kind }) => kind === "register");
          const moved = registers.map(({ field }, index) => [`r${index + 1}`, fields[field]]);
          return super.encode(form, { ...fields, ...Object.fromEntries(moved) });
        }
      },
  };
}

const MISTAKES: Mistake[] = [
  wrongRecord(
    "condition-order",
    "You number the conditions in the order `le lt gt ge`, which is not the machine's.",
    rewritingField("cond", (cond) => OTHER_CONDITION_ORDER[cond] ?? cond),
  ),
  wrongRecord(
    "store-fields",
    "In `st` you fill the register fields in source order, but the stored register, written last, is encoded first.",
    storingInSourceOrder(() => true),
    storingInSourceOrder(({ syntax }) => syntax.includes("@")),
    storingInSourceOrder(({ syntax }) => syntax.includes("+")),
  ),
  swappedFields(
    "In operations on three registers, you put the two sources in each other's fields.",
    ({ group, syntax }) =>
      (group === "arithmetic" || group === "logic") && syntax.endsWith("r3") ? ["r2", "r3"] : undefined,
  ),
  {
    ...wrongRecord("register-first-digit", "You read only the first digit of a register, so `r12` becomes `r1`.", {
      source: (line) => respelled(line, ["register"], (text) => text.replace(/(?<=\d)\d/, "")),
    }),
    hint: "See how much of a register's name your conversion reads.",
  },
  wrongRecord(
    "immediate-as-absolute",
    "`ld` with `#` gets the opcode of a load from memory.",
    rewritingField("op", (op, { placement }) => (isLoadImmediate(placement.form) ? 0 : op)),
  ),
  wrongRecord(
    "immediate-width",
    "You cut the constant of `ld` with `#` to 17 bits, but its field is wider.",
    rewritingField("ads", (ads, { placement }) => (isLoadImmediate(placement.form) ? signed(ads, 17) : ads)),
  ),
  { ...ORIGIN_IGNORED, message: "You write the `a` record, but go on counting labels from the old address." },
  {
    ...wrongRecord("no-origin-record", "You write no `a` record, so every word loads as if there were no `.a`.", {
      text: { "s2-object": (text) => text.replace(/^a .*\n/gm, "") },
    }),
    hint: "See what each pass does with `.a`.",
    format: "s2-object",
  },
  wrongSize("data-line-size", "Pass 1 counts a line of data as one word, however many values it has.", (_, size) =>
    Math.min(size, 1),
  ),
  loneLabelTakesWord(1),
  LABELLED_LINE_DROPPED,
  LABEL_CASE,
];

export const catalogue = (): Catalogue => ({ mistakes: MISTAKES });
