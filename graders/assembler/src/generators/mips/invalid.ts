import type { Random } from "@asmgrade/harness/random";
import { inGroups } from "@asmgrade/native-grading/features";
import { breakRules, inOperands, inStatements, type Rule, type Surroundings } from "../common/break-rules.ts";
import { namer } from "../common/labels.ts";
import {
  inPlaceOf,
  inPlaceOfComma,
  outOfRange,
  outOfRangeIn,
  tooFewOperands,
  tooManyOperands,
  unknownMnemonic,
  WRAPPING,
  wrapsIntoRange,
} from "../common/rules.ts";
import type { Shape } from "../common/shapes.ts";
import { breakable, breakableLine, refusals } from "../common/sources.ts";
import { inHex } from "../common/values.ts";
import { anyWord, type Forms, line, OFFSET, padding, plain, shapesFor, withLabel, writer } from "./language.ts";

/** The statements stand between two labels. `shapes` have numbers, and `all` labels too. */
function shapesInSource(random: Random, forms: Forms) {
  const name = namer(random);
  const [earlier, later, word] = [name(), name(), anyWord(random)];
  const surroundings: Surroundings = {
    line,
    spareLabel: name(),
    around: () => [[line(earlier, word)], [line(later, word)]],
  };
  const shapes = shapesFor(random, forms);
  const labelled = withLabel(shapes, random.pick([earlier, later]));
  const breaking = (broken: readonly Shape[], ...rules: Rule[]) => breakRules(random, broken, rules, surroundings);
  return { name, earlier, later, shapes, labelled, all: [...shapes, ...labelled], breaking };
}

export function badTokens(random: Random, forms: Forms) {
  const { name, shapes, all, breaking } = shapesInSource(random, forms);
  const [label, word] = [name(), anyWord(random)];
  return [
    ...breaking(
      all,
      inStatements("shapes", (text) => ({
        "a stray character": [`${text} #`, `${text}!`, `@ ${text}`, text.replace(" ", " % "), `${text} :`],
      })),
      inPlaceOf("register", "shapes", "a register with no number", ["$a", "$", "$-1", "$0x1", "$1a", "$ 1", "$+1"]),
      inPlaceOf("number", "places", "a plus sign", "+1"),
      inPlaceOf("number", "places", "a sign on a hex number", "-0x1"),
      inPlaceOf("number", "places", "0X for 0x", "0X1"),
      inPlaceOf("number", "places", "a number with no digits", ["0x", "-"]),
      inPlaceOf("number", "places", "a number with a wrong digit", ["12z", "0x1g", "1_0", "1a"]),
    ),
    ...breaking(
      shapes,
      unknownMnemonic("shapes"),
      inStatements("parts", (text) => ({ "a mnemonic in upper case": text.toUpperCase() })),
    ),
    ...refusals([
      breakable(word, { "an unknown mnemonic": ["nop", "word 1", ".wor 1", "ad $1, $1, $1"] }),
      breakable(word, { "a line that starts with an operand": ["5", "0x5", "$1", ",", `( ${word}`, `5 ${word}`] }),
      breakableLine(line(label, word), {
        "a line that starts with an operand": line(label, "5"),
        "a colon apart from its label": [`${label} : ${word}`, `${label} :`, `: ${word}`, `${label}:: ${word}`],
        "a misspelt label": [`1${label}`, `${label}_1`, `.${label}`].map((misspelt) => line(misspelt, word)),
      }),
    ]),
  ];
}

const WRONG_BASES = [" $1)", "($1", " $1", ", $1", ")$1(", "(($1))", "($1))", "($1,"];

const PARENTHESES = inStatements(
  "mnemonics",
  (text, { part }) =>
    part === "memory" && {
      "a missing offset": text.replace("4(", "("),
      "a missing or misplaced parenthesis": WRONG_BASES.map((base) => text.replace(/\((.*)\)/, base)),
    },
);

export function badOperands(random: Random, forms: Forms) {
  const { name, earlier, later, shapes, all, breaking } = shapesInSource(random, forms);
  const label = name();
  return [
    ...breaking(
      all,
      tooManyOperands("mnemonics", [", $1"]),
      tooManyOperands("parts", [", 4", " $1"]),
      inPlaceOf("register", "places", "a number for a register", ["1", "0x1", "21"]),
      inPlaceOfComma("places", "a missing comma", [""]),
      inStatements("shapes", (text) => ({ "a comma after the last operand": `${text},` })),
      inStatements("shapes", (text) => ({ "a label after an instruction": `${text} ${label}:` })),
    ),
    ...breaking(
      shapes,
      tooFewOperands("shapes"),
      inPlaceOf("register", "shapes", "a label for a register", [earlier, later]),
      inPlaceOf("number", "everywhere", "a register for a number", "$1"),
      inOperands(
        "everywhere",
        ({ isLiteral }) => isLiteral && { "a label for the offset of a load or store": earlier },
      ),
      inPlaceOfComma("shapes", "a parenthesis for a comma", [" (", " )"]),
      inStatements("parts", (text) => ({
        "a comma too many": [text.replace(" ", " ,"), text.includes(",") ? text.replace(",", ",,") : `${text},,`],
      })),
      inStatements("parts", (text) => ({ "two statements on a line": `${text} ${text}` })),
      PARENTHESES,
    ),
  ];
}

export function badRanges(random: Random, forms: Forms) {
  const { shapes, all, breaking } = shapesInSource(random, forms);
  const registers = WRAPPING.map((number) => `$${number}`);
  return [
    ...breaking(
      all,
      inOperands("everywhere", ({ kind }, { name }) => kind === "register" && { [`$32 in ${name}`]: "$32" }),
    ),
    ...breaking(
      shapes,
      outOfRange("everywhere"),
      outOfRangeIn("everywhere", inHex),
      wrapsIntoRange("places"),
      wrapsIntoRange("places", [inHex(2 ** 32 + 4)]),
      wrapsIntoRange("places", [`1${"0".repeat(70)}`, `0x1${"0".repeat(15)}4`, `-${2n ** 64n - 4n}`]),
      inOperands(
        "places",
        ({ rawMax }) =>
          rawMax !== undefined && { "an offset that fits only in a whole word": [`${2 ** 32 - 4}`, "0xfffffffc"] },
      ),
      inPlaceOf("register", "parts", "a register that is in range only when cut short", ["$260", ...registers]),
    ),
  ];
}

export function badLabels(random: Random, forms: Forms) {
  const { name, earlier, later, labelled, breaking } = shapesInSource(random, forms);
  const [first, second, alone, word] = [name(), name(), name(), anyWord(random)];
  return [
    ...breaking(
      labelled,
      inPlaceOf("name", "everywhere", "an undefined label", [name(), earlier.slice(0, -1), `${later}1`]),
      inPlaceOf("name", "places", "a label used in the wrong case", earlier.toUpperCase()),
    ),
    ...refusals([
      // Their value is 0, which some take for no value.
      breakableLine(`${first}: ${second}: ${word}`, {
        "a label defined twice on a line": `${first}: ${first}: ${word}`,
      }),
      breakableLine(plain(word), { "a label defined twice": [line(first, word), `${name()}: ${second}: jr $1`] }),
      line(alone, ""),
      breakableLine(plain(word), { "a label defined twice": line(alone, word) }),
      breakableLine("; the end", { "a label defined twice": line(alone, "") }),
    ]),
  ];
}

export function badDistances(random: Random, forms: Forms) {
  const [write, name, branches] = [writer(random), namer(random), inGroups(forms, "branches")];
  const [top, bottom, first] = [name(), name(), random.pick(branches)];
  const to = (label: string) => branches.map((form) => write.one(form, label));
  return refusals([
    breakableLine(line(top, write.one(first, top)), {
      "a branch to a label one word too far ahead": to(bottom).map((text) => line(top, text)),
    }),
    ...padding(OFFSET.max),
    breakable(write.one(first, bottom), { "a branch to a label one word too far back": to(top) }),
    line(bottom, anyWord(random)),
  ]);
}
