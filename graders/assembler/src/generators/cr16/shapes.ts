import type { InstructionForm } from "@asmgrade/assembler";
import type { Random } from "@asmgrade/harness/random";
import type { Rule, Surroundings } from "../common/break-rules.ts";
import {
  inPlaceOf,
  inPlaceOfComma,
  outOfRange,
  outOfRangeIn,
  tooFewOperands,
  tooManyOperands,
  WRAPPING,
  wrapsIntoRange,
} from "../common/rules.ts";
import { directive, numberSlot, type Shape, type Slot, shapesOf } from "../common/shapes.ts";
import { inBinary, inHex } from "../common/values.ts";
import {
  anyWord,
  BYTE,
  type Language,
  line,
  origin,
  plain,
  REACH,
  register,
  SHIFT,
  SPELLING,
  WORD,
} from "./language.ts";

/** The operands of an instruction tell which branch of an assembler's code reads it. */
function traitsOf({ group, operands: [first, second] }: InstructionForm) {
  if (first?.kind === "target") return { name: "a branch", part: "branches", isConditional: true };
  if (!second) return { name: "a jump", part: "registers", isConditional: true };
  if (first?.kind === "number") return { name: group === "shifts" ? "lshi" : "an immediate form", part: "immediates" };
  if (group === "jumps") return { name: "jal", part: "registers" };
  return { name: second.field === "rd" ? "a register operation" : "a load or store", part: "registers" };
}

const anyRegisterSlot = (random: Random): Slot => ({ kind: "register", text: register(random.integer(1, 3)) });
const RAW_BYTE = 0xff;

/** Of the instructions, `.word` and `.org`. */
export function basicShapes(random: Random, { forms }: Language): Shape[] {
  const anyRegister = anyRegisterSlot(random);
  const instructions = shapesOf(forms, SPELLING, traitsOf, ({ kind, field }) => {
    if (kind === "register") return anyRegister;
    if (kind === "target") return numberSlot("a branch by a number", REACH, { rawMax: RAW_BYTE, isLiteral: true });
    return field === "amount" ? numberSlot("a shift", SHIFT) : numberSlot("an immediate", BYTE);
  });
  const address = numberSlot("an .org", { min: 0, max: WORD.max }, { isLiteral: true });
  return [
    ...instructions,
    directive(".word", "words", [numberSlot("a .word", WORD)]),
    { ...directive(".org", "words", [address]), line: plain },
  ];
}

/** Of `.move_word`, and of an `.equ` that defines `constant`. */
export function directiveShapes(random: Random, constant: string): Shape[] {
  return [
    directive(".move_word", "moves", [numberSlot("a .move_word", WORD), anyRegisterSlot(random)]),
    { ...directive(".equ", "equates", [numberSlot("an .equ", WORD)]), line: (text) => line(constant, text) },
  ];
}

export const inParts = (shapes: readonly Shape[], ...parts: string[]) =>
  shapes.filter(({ part }) => parts.includes(part));

/** Puts statements between two labels, which are small enough for any operand. */
export function between(random: Random, name: () => string) {
  const [earlier, later, word] = [name(), name(), anyWord(random)];
  const surroundings: Surroundings = {
    line,
    spareLabel: name(),
    // The `.org` keeps a wrong one before it from being refused for the word that follows.
    around: () => [[line(earlier, word)], [origin(12), line(later, word), plain(".end")]],
  };
  return { earlier, later, surroundings };
}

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
