import { hex } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import {
  crossReferences,
  dealer,
  directive,
  everySpacing,
  feature,
  LONGEST_LINE,
  longestBody,
  longestLines,
  longRemark,
  MOST_LINES,
  manyLabels,
  minor,
  printableText,
  type SourceFeature,
  statementOf,
  times,
  valid,
} from "../common/index.ts";
import { anyWord, Frame, hexBytes, type Language, line, plain } from "./language.ts";
import { DATA_SHAPES, instructionShapes } from "./shapes.ts";

/** Each instruction refers back to one of a few words. */
function instructions(random: Random, mnemonics: readonly string[], name: string, suffix: string) {
  const frame = new Frame(random);
  const labels = times(3, frame.name);
  return frame.program(name, [
    ...labels.map((label) => line(label, anyWord(random))),
    ...random.shuffle(mnemonics).map((mnemonic) => plain(`${mnemonic} ${random.pick(labels)}${suffix}`)),
    plain("RSUB"),
    plain(`LDA ${frame.first}`),
  ]);
}

function labels(random: Random, { user, mnemonics }: Language) {
  const frame = new Frame(random);
  const short = frame.name();
  const tricky = [
    `${short}10`,
    short,
    `${short}1`,
    `${short}11`,
    "Q",
    "FACE",
    "INDEX",
    "XRAY",
    "ADDER",
    "ENDING",
    "X",
    "A",
    "C",
    "START1",
  ];
  const filler = () => random.pick(["RSUB", anyWord(random)]);
  const body = crossReferences(random, tricky, { line, use: user(random), filler, neverAlone: true });
  const statements = ["BYTE C'A'", "RSUB", ...DATA_SHAPES.map((shape) => statementOf(shape))];
  const targets = statements.map((statement) => ({ label: frame.name(), statement }));
  const [target, labelOf] = [dealer(random, targets), (mnemonic: string) => `Z${mnemonic}`];
  return [
    frame.program("Labels before and after their uses", body),
    minor(
      frame.program("Labels on and in every kind of statement", [
        ...mnemonics.map((mnemonic) => line(labelOf(mnemonic), `${mnemonic} ${target().label}`)),
        ...mnemonics.map((mnemonic) => plain(`LDA ${labelOf(mnemonic)}`)),
        ...targets.map(({ label, statement }) => line(label, statement)),
      ]),
    ),
  ];
}

function addresses(random: Random, { user, memorySize }: Language) {
  const use = user(random);
  const at = (name: string, address: number) => {
    const frame = new Frame(random);
    const last = frame.name();
    return frame.program(name, [plain(use(last)), line(last, use(frame.first))], address);
  };
  return [
    at("A start address that looks decimal", Number.parseInt(String(random.integer(1000, 7000)), 16)),
    at("A short start address with letters", 0x100 * random.integer(0xa, 0xf) + random.integer(0xa0, 0xff)),
    at("A program that ends on the last byte", memorySize - 9),
    ...["WORD 1", "BYTE C'END'", "RESB 3", "RESW 1"].map((statement) => {
      const frame = new Frame(random);
      const [name, last] = [`${statement.split(" ")[0]} on the last byte`, frame.name()];
      return minor(frame.program(name, [plain(`LDA ${last},X`), line(last, statement)], memorySize - 9));
    }),
    minor(valid("No statements, at the last address", [new Frame(random).start(memorySize - 1), plain("END")])),
  ];
}

function entry(random: Random, { user }: Language) {
  const ending = (name: string, title: string, digits: number, operand: (label: string) => string) => {
    const [frame, use] = [new Frame(random), user(random)];
    const main = frame.name();
    return valid(name, [
      line(title, `START ${hex(random.integer(1, 9), digits)}`),
      frame.opening(),
      plain(use(frame.first)),
      line(main, use(frame.first)),
      plain(`END ${operand(main)}`),
    ]);
  };
  return [
    ending("An entry point after the first instruction", `PROG${random.integer(10, 99)}`, 1, (label) => label),
    ending("END with no operand", random.pick("PQ"), 4, () => ""),
  ];
}

const SPACINGS = [(text: string) => `\t${text.replace(" ", "\t")}\t`, (text: string) => ` ${text} .it's C'A', X`];

function spacing(random: Random, language: Language) {
  const [frame, use] = [new Frame(random), language.user(random)];
  const text = directive("BYTE", "data", [{ kind: "keyword", text: "C'A . B'" }]);
  // Reserved space comes last, so that a fault in the record after it does not show.
  const shapes = [...instructionShapes(language, frame.first), text, ...DATA_SHAPES];
  const [second, third] = [frame.name(), frame.name()];
  return [
    valid("Comments and spacing", [
      `.${printableText(random)}`,
      "",
      `${frame.title}\tSTART\t0\t. it's at 0`,
      `${frame.first} ${anyWord(random)}`,
      ".",
      ` ${use(second)} . ${longRemark(random)}`,
      " \t ",
      `\t${use(third).replace(" ", "\t")}\t`,
      `   . ${second} WORD 1`,
      `${second}            RSUB   . ${third},X`,
      `${third}\t \tRSUB  `,
      ` ${anyWord(random)} .tight`,
      `\tEND ${frame.first} . of the source`,
    ]),
    minor(
      valid("Spacing in every kind of statement", [
        `${frame.title} START 0\t`,
        frame.opening(),
        ...everySpacing(shapes, SPACINGS),
        ` END . ${frame.first}`,
        "",
        ". Comments may follow it.",
      ]),
    ),
  ];
}

/** For more labels than the words that fit in six characters. */
function numbered(): () => string {
  let given = 0;
  return () => `L${++given}`;
}

function many(random: Random, { user, isXe }: Language) {
  const syntax = { line, use: user(random), filler: () => anyWord(random), comment: "." };
  const framed = (name: string, body: (frame: Frame) => string[]) => {
    const frame = new Frame(random);
    return frame.program(name, body(frame));
  };
  const constant = (opening: string, character: string) => `${` BYTE ${opening}`.padEnd(LONGEST_LINE - 1, character)}'`;
  // SIC/XE cannot reach so far without a base register.
  const far = isXe ? (label: string) => `+LDA ${label}` : syntax.use;
  const byte = () => `BYTE ${hexBytes(random, 1)}`;
  return [
    framed("Hundreds of labels", (frame) => manyLabels(random, frame.name, syntax)),
    framed("The longest lines", (frame) => [
      ...longestLines(frame.name, { ...syntax, longestName: 6 }),
      constant("C'", "TEXT "),
      constant("X'", "A5"),
    ]),
    framed("The longest source", () =>
      longestBody(random, numbered(), { ...syntax, use: far, filler: byte }, { lines: MOST_LINES - 3 }),
    ),
  ];
}

export function instructionFeatures(language: Language): SourceFeature[] {
  const from = (generate: typeof labels) => (random: Random) => generate(random, language);
  return [
    feature("instructions", "Every three-byte instruction, with an earlier label", (random) => [
      instructions(random, language.mnemonics, "Every instruction", ""),
    ]),
    feature("indexed", "Every instruction with `,X`", (random) => [
      instructions(random, ["LDA", "STA", "LDCH", "STCH", "J"], "Indexed addressing", ",X"),
      minor(instructions(random, language.mnemonics, "Every instruction indexed", ",X")),
    ]),
    feature("labels", "Forward and backward references, and names that look alike", from(labels)),
    feature("addresses", "Start addresses, up to the end of memory", from(addresses)),
    feature("entry", "`END` with and without an operand, and long and short program names", from(entry)),
    feature("many-labels", "Many labels, and the longest source, lines and names", from(many)),
    feature("spacing", "Comments, blank lines, tabs and spaces", from(spacing)),
  ];
}
