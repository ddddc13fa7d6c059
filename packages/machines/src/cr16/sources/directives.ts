import { hex } from "@asmgrade/formats";
import {
  breakable,
  breakableLine,
  type Chooser,
  crossReferences,
  dealer,
  edges,
  feature,
  pastLimits,
  type SourceFeature,
  span,
  times,
  upperCaseNamer,
} from "../../test-sources/index.ts";
import { anyWord, binary, broken, type Language, line, origin, plain, program, register, WORD } from "./language.ts";

function equates(random: Chooser, { anyRegister }: Language) {
  const name = upperCaseNamer(random);
  const [base, here, copy, negative, later] = [name(), name(), name(), name(), name()];
  const constants = [...edges(random, WORD), `0x${hex(random.integer(10, WORD.max))}`].flatMap((value) => {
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
  ];
}

function moveWords(random: Chooser, { registers }: Language) {
  const destination = dealer(random, span(registers));
  const move = (value: string | number) => `.move_word ${value}, ${register(destination())}`;
  const spelt = ["0x00ff", "0xFF00", binary(random.integer(2, WORD.max)), random.integer(1, 255)];
  const values = [...edges(random, WORD), ...spelt, ...times(6, () => random.integer(256, WORD.max))];
  const syntax = { line, use: move, filler: () => anyWord(random) };
  return [
    program(".move_word with numbers", values.map(move).map(plain)),
    program(".move_word with labels", [
      origin(random.integer(0x100, 0x7000)),
      ...crossReferences(random, times(3, upperCaseNamer(random)), syntax),
    ]),
  ];
}

function badEquates(random: Chooser) {
  const name = upperCaseNamer(random);
  const [earlier, constant, later] = [name(), name(), name()];
  return broken([
    line(earlier, anyWord(random)),
    breakableLine(line(constant, ".equ 5"), {
      ...pastLimits("an .equ", WORD, (value) => line(constant, `.equ ${value}`)),
      "an .equ with no label": plain(".equ 5"),
      "an .equ of a later label": line(constant, `.equ ${later}`),
      "an .equ that defines a label again": line(earlier, ".equ 5"),
    }),
    line(later, anyWord(random)),
  ]);
}

function badMoveWords(random: Chooser, { anyRegister }: Language) {
  const move = (value: string | number) => `.move_word ${value}, ${anyRegister(random)}`;
  return broken([
    breakable(move(random.integer(256, 9999)), {
      ...pastLimits("a .move_word", WORD, move),
      "a .move_word of a register": move(anyRegister(random)),
    }),
  ]);
}

/** The directives beyond the thin slice. */
export function directiveFeatures(language: Language): SourceFeature[] {
  return [
    feature("equ", "`.equ` of numbers, `*` and labels", (random) => equates(random, language)),
    feature("move-word", "`.move_word` of numbers and labels", (random) => moveWords(random, language)),
    feature("bad-directives", "Faults in `.equ` and `.move_word`", (random) => [
      ...badEquates(random),
      ...badMoveWords(random, language),
    ]),
  ];
}
