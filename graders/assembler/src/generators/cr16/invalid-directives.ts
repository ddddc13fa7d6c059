import type { Random } from "@asmgrade/harness/random";
import type { TestSource } from "@asmgrade/native-grading/features";
import { breakRules, type Rule, type Surroundings } from "../common/break-rules.ts";
import { Constants, upperCaseNamer } from "../common/labels.ts";
import { inPlaceOf, pastRangeByName } from "../common/rules.ts";
import { breakable, breakableLine } from "../common/sources.ts";
import { anyWord, broken, type Language, line, noWord, origin, plain, REACH, WORD } from "./language.ts";
import {
  basicShapes,
  between,
  directiveShapes,
  inParts,
  operandRules,
  RANGE_RULES,
  WRAPS_INTO_RANGE,
} from "./shapes.ts";

/** The rules of every operand, with a test for each directive and kind of fault. */
function badOperands(random: Random, language: Language) {
  const name = upperCaseNamer(random);
  const { earlier, later, surroundings } = between(random, name);
  const shapes = directiveShapes(random, name());
  const named = (rule: Rule, describe: (directive: string) => string): Rule => ({
    spread: rule.spread,
    places: (shape, mnemonic) =>
      rule
        .places(shape, mnemonic)
        .map((faults) => ({ [describe(mnemonic)]: Object.values(faults).flat().slice(0, 1) })),
  });
  const syntax = operandRules(language, [earlier, later]).map((rule) =>
    named(rule, (it) => `a wrong operand of ${it}`),
  );
  const unknown = named(inPlaceOf("number", "places", "", name()), (it) => `an undefined label in ${it}`);
  const wrapping = named(WRAPS_INTO_RANGE, (it) => `a value far out of range in ${it}`);
  return breakRules(random, shapes, [...syntax, unknown, ...RANGE_RULES, wrapping], surroundings);
}

function badEquates(random: Random, { branches, bias, writer }: Language) {
  const name = upperCaseNamer(random);
  const [label, zero, negative, constant, later, laterConstant] = [name(), name(), name(), name(), name(), name()];
  const [behind, ahead, at, word] = [name(), name(), random.integer(0x200, 0x7000), anyWord(random)];
  const branch = (target: string) => writer(random).one(random.pick(branches), target);
  return broken([
    line(label, word),
    ...[line(zero, ".equ 0"), line(negative, ".equ -1"), line(behind, `.equ ${at + bias + REACH.min - 1}`)],
    breakableLine(line(constant, ".equ 5"), {
      "an .equ with no label": plain(".equ 5"),
      "an .equ of a later label": [later, laterConstant, constant].map((used) => line(constant, `.equ ${used}`)),
      "an .equ that defines a label again": [line(label, ".equ 5"), line(zero, ".equ 0"), line(zero, word)],
    }),
    breakable(".org 100", {
      "an .org of a later constant": `.org ${laterConstant}`,
      "a name whose value is too low": `.org ${negative}`,
    }),
    origin(at),
    breakableLine(line(later, branch(later)), {
      "a branch to a constant out of reach": [behind, ahead, zero].map((target) => line(later, branch(target))),
    }),
    line(ahead, `.equ ${at + bias + REACH.max + 1}`),
    line(laterConstant, ".equ 50"),
  ]);
}

function constantsOutOfRange(random: Random, language: Language) {
  const name = upperCaseNamer(random);
  const constants = new Constants(name);
  const around: Surroundings["around"] = () => {
    const [before, after] = constants.definitions((label, value) => line(label, `.equ ${value}`));
    return [before, [...after, plain(".end")]];
  };
  const rules = (["max", "min"] as const).map((end) =>
    pastRangeByName(end === "max" ? "mnemonics" : "places", end, (value) => constants.namesFor(value)),
  );
  const shapes = inParts(basicShapes(random, language), "immediates");
  return breakRules(random, shapes, rules, { line, spareLabel: name(), around });
}

/** Either of its words can meet another, or the end of memory. */
function misplacedMoves(random: Random) {
  const [at, word, move] = [random.integer(1, 0x7000), anyWord(random), `.move_word ${random.integer(256, 9999)}, r1`];
  const twice = (statement: string) => noWord({ "a .move_word that overlaps another word": statement });
  return broken([
    ...[origin(at), plain(word), origin(at), twice(move), origin(at - 1), twice(move)],
    ...[origin(at + 10), plain(move), origin(at + 10), twice(word), origin(at + 11), twice(word)],
    ...[origin(WORD.max), noWord({ "a .move_word that ends past address 0xFFFF": move })],
  ]);
}

export function badDirectives(random: Random, language: Language): TestSource[] {
  return [
    ...badOperands(random, language),
    ...badEquates(random, language),
    ...constantsOutOfRange(random, language),
    ...misplacedMoves(random),
  ];
}
