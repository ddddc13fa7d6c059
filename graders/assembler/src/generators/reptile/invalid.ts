import type { Random } from "@asmgrade/harness/random";
import { GEOMETRY } from "@asmgrade/machines/reptile";
import { shuffledCycle, times } from "@asmgrade/native-grading/features";
import { inOperands, inStatements, only, type Rule } from "../common/break-rules.ts";
import { namer } from "../common/labels.ts";
import {
  inPlaceOf,
  outOfRange,
  outOfRangeIn,
  tooFewOperands,
  tooManyOperands,
  unknownMnemonic,
  WRAPPING,
} from "../common/rules.ts";
import { breakable, breakableLine, columns, refusals } from "../common/sources.ts";
import { inHex } from "../common/values.ts";
import { filler, type Language, ldi, plain, shapesInSource, variable } from "./language.ts";

export function badSyntax(random: Random, language: Language) {
  const { name, count, earlier, code, data, namedLoads, breaking } = shapesInSource(random, language);
  const [shapes, step] = [[...code, ...data, ...namedLoads], filler(random)];
  const inCode = (rule: Rule) => only([...code, ...namedLoads], rule);
  return [
    ...breaking(
      shapes,
      inCode(unknownMnemonic("shapes")),
      inCode(tooFewOperands("mnemonics")),
      tooManyOperands("mnemonics", [" 1", " 0", ` ${earlier}`]),
      inPlaceOf("register", "mnemonics", "a name for a register", [count, earlier, "x"]),
      inPlaceOf("number", "places", "a number with a wrong digit", ["12z", "1a", "1_0"]),
      inOperands("places", ({ range }) => range && { "a number with a wrong digit": "0x1g" }),
      inOperands(
        "places",
        ({ range }) => range && [{ "a number with no digits": "0x" }, { "a number with no digits": "-" }],
      ),
    ),
    ...refusals([
      breakableLine("// Nothing but comments may come first.", {
        "a variable before the first section": [
          variable(name(), 1),
          variable(name(), ""),
          variable(name(), ".space 2"),
        ],
        "an instruction before the first section": [plain(step), columns(name(), step)],
      }),
      ".data",
      breakableLine(variable(count, ".space 3"), { "a .space with no count": variable(count, ".space") }),
      ".code",
      breakable(step, {
        "an unknown mnemonic": [`${earlier} ${name()}`, `${earlier} 1`, `${earlier} ${name()} ${step}`],
      }),
    ]),
    ...refusals([
      breakableLine("// There is no data section.", {
        "a variable before the first section": variable(name(), 1),
        "an instruction before the first section": plain(step),
      }),
      ".code",
      plain(step),
    ]),
  ];
}

function badNumbers(random: Random, language: Language) {
  const { code, data, namedLoads, breaking } = shapesInSource(random, language);
  return breaking(
    [...code, ...data, ...namedLoads],
    inOperands("everywhere", ({ kind }, { name }) => kind === "register" && { [`8 as a register of ${name}`]: "8" }),
    inPlaceOf("register", "places", "a negative register", "-1"),
    inPlaceOf("register", "shapes", "a register above 8", ["9", "10", "17", "257"]),
    outOfRange("everywhere"),
    outOfRangeIn("everywhere", inHex),
    inOperands("places", ({ kind, range }) => {
      // A greater count could exhaust the memory of an assembler that checks the program's size last.
      const numbers = range ? [...WRAPPING, "0x100000004"] : [0x10004];
      return (
        kind === "number" && numbers.map((number) => ({ "a number that is in range only when cut short": `${number}` }))
      );
    }),
    inStatements(
      "places",
      (_, { name }) => name === ".space" && { "a .space of 0": ".space 0", "a negative .space": ".space -1" },
    ),
  );
}

/** Each kind of line must be counted. */
function tooLarge(random: Random, { space }: Language) {
  const [name, step, description] = [namer(random), plain(filler(random)), "a program one word too large"];
  const array = name();
  /** With the three words of code, and `others` more. */
  const filling = (others: number) =>
    breakableLine(variable(array, space(10)), { [description]: variable(array, space(GEOMETRY.size - 2 - others)) });
  const code = [".code", plain(ldi(random, 5)), step];
  return [
    ...refusals([".data", filling(0), ...code]),
    ...refusals([".data", variable(name(), 1), variable(name(), ""), filling(2), ...code]),
    ...refusals([
      ".code",
      ...times(GEOMETRY.size / 2 - 1, () => "ldi 1 1"),
      step,
      breakableLine("// no word here", { [description]: plain(ldi(random, 5)) }),
    ]),
  ];
}

export const badRanges = (random: Random, language: Language) => [
  ...badNumbers(random, language),
  ...tooLarge(random, language),
];

export function badNames(random: Random, language: Language) {
  const { name, count, array, earlier, later, code, data, namedLoads, breaking } = shapesInSource(random, language);
  const [jumps, step, alone] = [code.filter(({ part }) => part === "jumps"), filler(random), name()];
  const values = ["6", "", ".space 2"];
  const value = shuffledCycle(random, values);
  return [
    ...breaking(
      [...jumps, ...namedLoads],
      inPlaceOf("name", "everywhere", "an undefined name", [name(), earlier.slice(0, -1), `${later}1`]),
      inPlaceOf("name", "places", "a name used in the wrong case", earlier.toUpperCase()),
    ),
    ...breaking(
      jumps,
      inOperands("everywhere", () => [count, array].map((target) => ({ "a jump to a variable": target }))),
      inPlaceOf("name", "everywhere", "a jump to a number", ["1", "0x0", "-1"]),
    ),
    ...breaking(
      data.slice(0, 1),
      inOperands("places", () => ({ "a name as a variable's value": [count, earlier] })),
    ),
    ...refusals([
      ...[".data", variable(count, 0), variable(array, ".space 3")],
      breakableLine(variable(name(), 6), {
        "a variable defined twice": [...values.map((each) => variable(count, each)), variable(array, 6)],
        "a variable named like a mnemonic": [...new Set(language.forms.map(({ mnemonic }) => mnemonic))].map(
          (mnemonic) => variable(mnemonic, value()),
        ),
      }),
      // Its value is 0, which some take for no value.
      ...[".code", columns(earlier, step), alone],
      breakableLine(plain(step), {
        "a label defined twice": [columns(earlier, step), earlier, columns(alone, step)],
        "a label named like a variable": [columns(count, step), count, columns(array, step)],
      }),
      plain(step),
    ]),
  ];
}
