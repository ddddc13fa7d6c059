import type { Random } from "@asmgrade/harness/random";
import { minor, shuffledCycle, times, valuesIn } from "@asmgrade/native-grading/features";
import { Constants, crossReferences, upperCaseNamer } from "../common/labels.ts";
import { everyOperand } from "../common/shapes.ts";
import { edges, inBinary, inHex } from "../common/values.ts";
import { anyWord, type Language, line, origin, plain, program, REACH, register, WORD } from "./language.ts";
import { basicShapes, directiveShapes } from "./shapes.ts";

/** Each end of each range, by a constant defined before its use and by one defined after. */
function constantsEverywhere(random: Random, language: Language) {
  const name = upperCaseNamer(random);
  const [constants, at, here, copy] = [new Constants(name), random.integer(0x8100, 0xf000), name(), name()];
  const shapes = [...basicShapes(random, language), ...directiveShapes(random, "").slice(0, 1)];
  const uses = everyOperand(shapes, ({ range, isLiteral }) =>
    range && !isLiteral ? [range.min, -1, range.max].flatMap((value) => constants.namesFor(value)) : [],
  );
  const branch = shuffledCycle(random, language.branches);
  const branches = [REACH.min, REACH.min, REACH.max, REACH.max].map((distance, index) => {
    const target = constants.namesFor(at + index + language.bias + distance)[index % 2];
    return `${branch().mnemonic} ${target}`;
  });
  const [[lowest], [zero], [highest]] = [
    constants.namesFor(WORD.min),
    constants.namesFor(0),
    constants.namesFor(WORD.max),
  ];
  const [before, after] = constants.definitions((label, value) => line(label, `.equ ${value}`));
  return program("Constants in every operand", [
    ...before,
    origin(at),
    line(here, ".equ *"),
    ...[...branches, ...uses].map(plain),
    line(copy, `.equ ${lowest}`),
    ...[`.org ${zero}`, `.word ${here}`, `.word ${copy}`, `.org ${highest}`, anyWord(random)].map(plain),
    ...after,
  ]);
}

export function equates(random: Random, language: Language) {
  const { anyRegister } = language;
  const name = upperCaseNamer(random);
  const [base, here, copy, negative, later] = [name(), name(), name(), name(), name()];
  const constants = [
    ...edges(random, WORD),
    inHex(WORD.max),
    inBinary(WORD.max),
    inHex(random.integer(10, WORD.max)),
  ].flatMap((value) => {
    const label = name();
    return [line(label, `.equ ${value}`), plain(`.word ${label}`)];
  });
  return [
    program("Constants from .equ", [
      line(base, `.equ ${random.integer(0x100, 0x7000)}`),
      plain(`.org ${base}`),
      ...constants,
      line(here, ".equ *"),
      line(copy, `.equ ${here}`),
      line(negative, `.equ ${random.integer(-15, -1)}`),
      ...[here, copy, later].map((label) => plain(`.word ${label}`)),
      plain(`addi ${negative}, ${anyRegister(random)}`),
      line(later, `.equ ${random.integer(10, 9999)}`),
    ]),
    minor(constantsEverywhere(random, language)),
  ];
}

export function moveWords(random: Random, { registers }: Language) {
  const destination = shuffledCycle(random, valuesIn(registers));
  const move = (value: string | number) => `.move_word ${value}, ${register(destination())}`;
  const spelt = [
    "0x00ff",
    "0xFF00",
    "0xffff",
    inBinary(WORD.max),
    inBinary(random.integer(2, WORD.max)),
    random.integer(1, 255),
  ];
  const values = [...edges(random, WORD), ...spelt, ...times(6, () => random.integer(256, WORD.max))];
  const top = upperCaseNamer(random)();
  const syntax = { line, use: move, filler: () => anyWord(random) };
  return [
    program(".move_word with numbers", values.map(move).map(plain)),
    minor(
      program(".move_word in the upper half of memory", [
        ...[origin(0x7fff), plain(move(top))],
        ...[origin(WORD.max - 1), line(top, move(top))],
      ]),
    ),
    program(".move_word with labels", [
      origin(random.integer(0x100, 0x7000)),
      ...crossReferences(random, times(3, upperCaseNamer(random)), syntax),
    ]),
  ];
}
