import { hex } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import { minor, shuffledCycle, times } from "@asmgrade/native-grading/features";
import { crossReferences, LONGEST_LINE, longestBody, longestLines, MOST_LINES, manyLabels } from "../common/labels.ts";
import { directive, everySpacing, statementOf } from "../common/shapes.ts";
import { valid } from "../common/sources.ts";
import { longRemark, printableText } from "../common/values.ts";
import { anyWord, DATA_SHAPES, hexBytes, instructionShapes, type Language, line, Outline, plain } from "./language.ts";

/** Each instruction refers back to one of a few words. */
function instructions(random: Random, mnemonics: readonly string[], name: string, suffix: string) {
  const outline = new Outline(random);
  const labels = times(3, outline.name);
  return outline.program(name, [
    ...labels.map((label) => line(label, anyWord(random))),
    ...random.shuffle(mnemonics).map((mnemonic) => plain(`${mnemonic} ${random.pick(labels)}${suffix}`)),
    plain("RSUB"),
    plain(`LDA ${outline.first}`),
  ]);
}

export function direct(random: Random, { mnemonics }: Language) {
  return [instructions(random, mnemonics, "Every instruction", "")];
}

export function indexed(random: Random, { mnemonics }: Language) {
  return [
    instructions(random, ["LDA", "STA", "LDCH", "STCH", "J"], "Indexed addressing", ",X"),
    minor(instructions(random, mnemonics, "Every instruction indexed", ",X")),
  ];
}

export function labels(random: Random, { user, mnemonics }: Language) {
  const outline = new Outline(random);
  const short = outline.name();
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
  const targets = statements.map((statement) => ({ label: outline.name(), statement }));
  const [target, labelOf] = [shuffledCycle(random, targets), (mnemonic: string) => `Z${mnemonic}`];
  return [
    outline.program("Labels before and after their uses", body),
    minor(
      outline.program("Labels on and in every kind of statement", [
        ...mnemonics.map((mnemonic) => line(labelOf(mnemonic), `${mnemonic} ${target().label}`)),
        ...mnemonics.map((mnemonic) => plain(`LDA ${labelOf(mnemonic)}`)),
        ...targets.map(({ label, statement }) => line(label, statement)),
      ]),
    ),
  ];
}

export function addresses(random: Random, { user, memorySize }: Language) {
  const use = user(random);
  const at = (name: string, address: number) => {
    const outline = new Outline(random);
    const last = outline.name();
    return outline.program(name, [plain(use(last)), line(last, use(outline.first))], address);
  };
  return [
    at("A start address that looks decimal", Number.parseInt(String(random.integer(1000, 7000)), 16)),
    at("A short start address with letters", 0x100 * random.integer(0xa, 0xf) + random.integer(0xa0, 0xff)),
    at("A program that ends on the last byte", memorySize - 9),
    ...["WORD 1", "BYTE C'END'", "RESB 3", "RESW 1"].map((statement) => {
      const outline = new Outline(random);
      const [name, last] = [`${statement.split(" ")[0]} on the last byte`, outline.name()];
      return minor(outline.program(name, [plain(`LDA ${last},X`), line(last, statement)], memorySize - 9));
    }),
    minor(valid("No statements, at the last address", [new Outline(random).start(memorySize - 1), plain("END")])),
  ];
}

export function entry(random: Random, { user }: Language) {
  const ending = (name: string, title: string, digits: number, operand: (label: string) => string) => {
    const [outline, use] = [new Outline(random), user(random)];
    const main = outline.name();
    return valid(name, [
      line(title, `START ${hex(random.integer(1, 9), digits)}`),
      outline.opening(),
      plain(use(outline.first)),
      line(main, use(outline.first)),
      plain(`END ${operand(main)}`),
    ]);
  };
  return [
    ending("An entry point after the first instruction", `PROG${random.integer(10, 99)}`, 1, (label) => label),
    ending("END with no operand", random.pick("PQ"), 4, () => ""),
  ];
}

const SPACINGS = [(text: string) => `\t${text.replace(" ", "\t")}\t`, (text: string) => ` ${text} .it's C'A', X`];

export function spacing(random: Random, language: Language) {
  const [outline, use] = [new Outline(random), language.user(random)];
  const text = directive("BYTE", "data", [{ kind: "keyword", text: "C'A . B'" }]);
  // Reserved space comes last, so that a fault in the record after it does not show.
  const shapes = [...instructionShapes(language, outline.first), text, ...DATA_SHAPES];
  const [second, third] = [outline.name(), outline.name()];
  return [
    valid("Comments and spacing", [
      `.${printableText(random)}`,
      "",
      `${outline.title}\tSTART\t0\t. it's at 0`,
      `${outline.first} ${anyWord(random)}`,
      ".",
      ` ${use(second)} . ${longRemark(random)}`,
      " \t ",
      `\t${use(third).replace(" ", "\t")}\t`,
      `   . ${second} WORD 1`,
      `${second}            RSUB   . ${third},X`,
      `${third}\t \tRSUB  `,
      ` ${anyWord(random)} .tight`,
      `\tEND ${outline.first} . of the source`,
    ]),
    minor(
      valid("Spacing in every kind of statement", [
        `${outline.title} START 0\t`,
        outline.opening(),
        ...everySpacing(shapes, SPACINGS),
        ` END . ${outline.first}`,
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

export function many(random: Random, { user, isXe }: Language) {
  const syntax = { line, use: user(random), filler: () => anyWord(random), comment: "." };
  const outlined = (name: string, body: (outline: Outline) => string[]) => {
    const outline = new Outline(random);
    return outline.program(name, body(outline));
  };
  const constant = (opening: string, character: string) => `${` BYTE ${opening}`.padEnd(LONGEST_LINE - 1, character)}'`;
  // SIC/XE cannot reach so far without a base register.
  const far = isXe ? (label: string) => `+LDA ${label}` : syntax.use;
  const byte = () => `BYTE ${hexBytes(random, 1)}`;
  return [
    outlined("Hundreds of labels", (outline) => manyLabels(random, outline.name, syntax)),
    outlined("The longest lines", (outline) => [
      ...longestLines(outline.name, { ...syntax, longestName: 6 }),
      constant("C'", "TEXT "),
      constant("X'", "A5"),
    ]),
    outlined("The longest source", () =>
      longestBody(random, numbered(), { ...syntax, use: far, filler: byte }, { lines: MOST_LINES - 3 }),
    ),
  ];
}
