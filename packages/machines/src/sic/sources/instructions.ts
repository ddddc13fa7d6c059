import { hex } from "@asmgrade/formats";
import {
  type Chooser,
  crossReferences,
  feature,
  longRemark,
  manyLabels,
  printableText,
  type SourceFeature,
  times,
  valid,
} from "../../test-sources/index.ts";
import { anyWord, Frame, type Language, line, plain } from "./language.ts";

/** Each instruction refers back to one of a few words. */
function instructions(random: Chooser, mnemonics: readonly string[], name: string, suffix: string) {
  const frame = new Frame(random);
  const labels = times(3, frame.name);
  return frame.program(name, [
    ...labels.map((label) => line(label, anyWord(random))),
    ...random.shuffle(mnemonics).map((mnemonic) => plain(`${mnemonic} ${random.pick(labels)}${suffix}`)),
    plain("RSUB"),
    plain(`LDA ${frame.first}`),
  ]);
}

function labels(random: Chooser, { user }: Language) {
  const frame = new Frame(random);
  const short = frame.name();
  const tricky = [`${short}10`, short, `${short}1`, `${short}11`, "Q", "FACE", "INDEX", "XRAY", "ADDER", "ENDING"];
  const filler = () => random.pick(["RSUB", anyWord(random)]);
  const body = crossReferences(random, tricky, { line, use: user(random), filler, neverAlone: true });
  return [frame.program("Labels before and after their uses", body)];
}

function addresses(random: Chooser, { user, memorySize }: Language) {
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
  ];
}

function entry(random: Chooser, { user }: Language) {
  const ending = (name: string, title: string, operand: (label: string) => string) => {
    const [frame, use] = [new Frame(random), user(random)];
    const main = frame.name();
    return valid(name, [
      line(title, `START ${hex(random.integer(1, 9))}`),
      frame.opening(),
      plain(use(frame.first)),
      line(main, use(frame.first)),
      plain(`END ${operand(main)}`),
    ]);
  };
  return [
    ending("An entry point after the first instruction", `PROG${random.integer(10, 99)}`, (label) => label),
    ending("END with no operand", random.pick("PQ"), () => ""),
  ];
}

function spacing(random: Chooser, { user }: Language) {
  const [frame, use] = [new Frame(random), user(random)];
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
  ];
}

function many(random: Chooser, { user }: Language) {
  const frame = new Frame(random);
  return [frame.program("Hundreds of labels", manyLabels(random, frame.name, { line, use: user(random) }))];
}

export function instructionFeatures(language: Language): SourceFeature[] {
  const from = (generate: typeof labels) => (random: Chooser) => generate(random, language);
  return [
    feature("instructions", "Every three-byte instruction, with an earlier label", (random) => [
      instructions(random, language.mnemonics, "Every instruction", ""),
    ]),
    feature("indexed", "Loads, stores and a jump with `,X`", (random) => [
      instructions(random, ["LDA", "STA", "LDCH", "STCH", "J"], "Indexed addressing", ",X"),
    ]),
    feature("labels", "Forward and backward references, and names that look alike", from(labels)),
    feature("addresses", "Start addresses, up to the end of memory", from(addresses)),
    feature("entry", "`END` with and without an operand, and long and short program names", from(entry)),
    feature("many-labels", "300 labels", from(many)),
    feature("spacing", "Comments, blank lines, tabs and spaces", from(spacing)),
  ];
}
