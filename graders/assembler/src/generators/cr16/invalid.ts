import type { Random } from "@asmgrade/harness/random";
import { type Limits, shuffledCycle } from "@asmgrade/native-grading/features";
import { breakRules, inOperands, inStatements, type Surroundings } from "../common/break-rules.ts";
import { Constants, upperCaseNamer } from "../common/labels.ts";
import { inPlaceOf, tooManyOperands } from "../common/rules.ts";
import { besideName, type Shape } from "../common/shapes.ts";
import { breakable, breakableLine, type Faults, refusals } from "../common/sources.ts";
import { anyWord, broken, type Language, line, noWord, origin, plain, REACH, WORD } from "./language.ts";
import { basicShapes, between, inParts, operandRules, RANGE_RULES, WRAPS_INTO_RANGE } from "./shapes.ts";

export function badSyntax(random: Random, language: Language) {
  const { earlier, later, surroundings } = between(random, upperCaseNamer(random));
  const shapes = basicShapes(random, language);
  const labelled = besideName(inParts(shapes, "immediates", "branches"), later);
  const unknown = inStatements("shapes", (text, { isConditional, mnemonics: [mnemonic] }): Faults => {
    if (isConditional) return { "an unknown condition": [text.replace(/(?<=^.)\w+/, "xy"), text.replace(" ", "q ")] };
    if (mnemonic?.startsWith(".")) return { "an unknown directive": text.replace(" ", "s ") };
    return {
      "an unknown mnemonic": [text.replace(" ", "q "), text.replace(" ", "ii "), text.replace(/. /, "z "), "nop"],
    };
  });
  const besideLabel = [
    tooManyOperands("shapes", [`, ${earlier}`]),
    inPlaceOf("register", "places", "a register past the last", `r${language.registers.max + 1}`),
  ];
  return [
    ...breakRules(random, shapes, [unknown, ...operandRules(language, [earlier, later])], surroundings),
    ...breakRules(random, labelled.map(inOnePart), besideLabel, surroundings),
  ];
}

const inOnePart = (shape: Shape) => ({ ...shape, part: "labels" });

/** Labels one step above the range of each immediate, defined before their use and after it. */
function highLabels(random: Random, shapes: readonly Shape[]) {
  const name = upperCaseNamer(random);
  const labels = new Constants(name);
  const around: Surroundings["around"] = () => {
    const [before, after] = labels.definitions((label, value) => [origin(value), line(label, "")]);
    return [
      [...before, origin(0)],
      [...after, plain(".end")],
    ];
  };
  const rule = inOperands("places", ({ range }) =>
    labelsAbove(range, labels).map((label) => ({ [`a label above ${range?.max} as ${range?.what}`]: label })),
  );
  return breakRules(random, inParts(shapes, "immediates"), [rule], { line, spareLabel: name(), around });
}

const labelsAbove = (range: Limits | undefined, labels: Constants) => (range ? labels.namesFor(range.max + 1) : []);

function badDistances(random: Random, { branches, bias, writer }: Language) {
  const [write, name, branch] = [writer(random), upperCaseNamer(random), shuffledCycle(random, branches)];
  const [first, behind, near, ahead, far, last] = [name(), name(), name(), name(), name(), name()];
  const [at, to] = [random.integer(0x200, 0x7000), (label: string) => write.one(branch(), label)];
  const roundMemory = (own: string, other: string) =>
    breakableLine(line(own, to(own)), { "a branch round the end of memory": line(own, to(other)) });
  return broken([
    roundMemory(first, last),
    origin(at + bias + REACH.min - 1),
    line(behind, anyWord(random)),
    origin(at),
    breakable(to(near), {
      "a branch to a label one word too far back": to(behind),
      "a branch to a label one word too far ahead": to(ahead),
      // Its low byte is a small distance, so it passes if it is cut before the check.
      "a branch to a label far out of reach": [to(far), to(first)],
    }),
    line(near, anyWord(random)),
    origin(at + bias + REACH.max + 1),
    line(ahead, anyWord(random)),
    origin(at + 0x400 + random.integer(1, 99)),
    line(far, anyWord(random)),
    origin(WORD.max - 1),
    roundMemory(last, first),
  ]);
}

function badAddresses(random: Random, { operations, writer }: Language) {
  const [at, word] = [random.integer(1, 0x7000), anyWord(random)];
  const instruction = writer(random).one(random.pick(operations));
  const twice = (...statements: string[]) => noWord({ "two words at one address": statements });
  return broken([
    ...[origin(at), ...[word, ".word 0", instruction].map(plain)],
    ...[origin(at), twice(word, instruction), origin(at + 1), twice(".word 0", instruction)],
    ...[origin(at + 2), twice(word, instruction)],
    // This one runs into the first from below.
    ...[origin(at - 1), plain(word), twice(".word 0")],
    ...[origin(WORD.max), plain(word), noWord({ "a word past address 0xFFFF": [word, ".word 0", instruction] })],
  ]);
}

export function badLabels(random: Random, language: Language) {
  const name = upperCaseNamer(random);
  const { earlier, later, surroundings } = between(random, name);
  const [first, alone, missing, word] = [name(), name(), name(), anyWord(random)];
  const shapes = basicShapes(random, language).filter(({ part }) => part !== "registers");
  const instruction = language.writer(random).one(random.pick(language.operations));
  const unknown = inPlaceOf("name", "mnemonics", "an undefined label", [missing, earlier.slice(0, -1), `${later}1`]);
  const again = (label: string, ...statements: string[]) => ({
    "a label defined twice": statements.map((statement) => line(label, statement)),
  });
  return [
    ...breakRules(random, besideName(shapes, earlier), [unknown], surroundings),
    ...refusals([
      // Its value is 0, which some take for no value.
      line(first, word),
      breakableLine(plain(word), again(first, word, instruction, "")),
      line(alone, ""),
      breakableLine(plain(word), again(alone, word, "")),
      breakableLine(origin(100), {
        "a label on .org": line(missing, ".org 100"),
        "an .org of a later label": plain(`.org ${later}`),
      }),
      origin(200),
      line(later, instruction),
      breakableLine(plain(".end"), again(later, ".end")),
    ]),
  ];
}

export function badRanges(random: Random, language: Language) {
  const shapes = basicShapes(random, language);
  const { surroundings } = between(random, upperCaseNamer(random));
  return [
    ...breakRules(random, shapes, [...RANGE_RULES, WRAPS_INTO_RANGE], surroundings),
    ...highLabels(random, shapes),
    ...badDistances(random, language),
    ...badAddresses(random, language),
  ];
}
