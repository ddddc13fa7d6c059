import {
  inBinary,
  inHex,
  inPlaceOf,
  inPlaceOfComma,
  outOfRange,
  outOfRangeIn,
  type Rule,
  tooFewOperands,
  tooManyOperands,
  WRAPPING,
  wrapsIntoRange,
} from "../common/index.ts";
import type { Language } from "./language.ts";

/** Operands of the wrong number, kind or spelling. `labels` are defined. */
export function operandRules({ registers }: Language, labels: readonly string[]): Rule[] {
  return [
    tooFewOperands("shapes"),
    tooManyOperands("mnemonics", [", r1", ", 1"]),
    inPlaceOfComma("shapes", "operands with no comma", [""]),
    inPlaceOf("register", "everywhere", "a register past the last", `r${registers.max + 1}`),
    inPlaceOf("register", "shapes", "the register rG", "rG"),
    inPlaceOf("register", "places", "a number for a register", ["1", "10", "0x1"]),
    inPlaceOf("register", "shapes", "a label for a register", labels),
    inPlaceOf("number", "places", "a register for a value", ["r1", "rA"]),
    inPlaceOf("number", "places", "a number with a wrong digit", ["12z", "0b12", "0x1g", "1A", "0b2"]),
    inPlaceOf("number", "places", "a number with no digits", ["0x", "0b", "-"]),
    inPlaceOf("number", "places", "a sign on a hex or binary number", ["-0x1", "-0b1"]),
  ];
}

export const RANGE_RULES: readonly Rule[] = [
  outOfRange("everywhere"),
  outOfRangeIn("places", inHex),
  outOfRangeIn("places", inBinary),
];

/** The first is small if it is cut to a word. */
export const WRAPS_INTO_RANGE = wrapsIntoRange("places", [0x10004, ...WRAPPING].map(String));
