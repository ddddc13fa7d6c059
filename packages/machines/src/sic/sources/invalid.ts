import { hex } from "@asmgrade/formats";
import {
  breakable,
  breakableLine,
  type Chooser,
  type Faults,
  feature,
  pastLimits,
  refusals,
  type SourceFeature,
} from "../../test-sources/index.ts";
import { anyWord, Frame, hexBytes, type Language, line, plain, WORD } from "./language.ts";

const unlabelled = (text: string, faults: Faults) => breakable(text, faults, plain);

function badSyntax(random: Chooser, { user, isXe }: Language) {
  const [frame, use] = [new Frame(random), user(random)];
  const [{ first, title }, label] = [frame, frame.name()];
  const onlyOnXe: Faults = {
    "an instruction of SIC/XE": `${random.pick(["LDB", "LDT", "STS"])} ${first}`,
    "# before an operand": use(`#${first}`),
    "@ before an operand": use(`@${first}`),
  };
  return refusals([
    breakableLine(frame.start(), {
      "START with no operand": line(title, "START"),
      "a letter past F in the start address": line(title, "START 10G0"),
    }),
    frame.opening(),
    breakableLine(line(label, use(first)), {
      "an unknown operation after a label": line(label, use(first).replace(" ", "Q ")),
      "a label with no operation": label,
      "a second START": line(label, "START 100"),
    }),
    unlabelled(use(first), {
      "an unknown operation": use(first).replace(" ", "Q "),
      "an instruction with no operand": use(""),
      "an index other than X": use(`${first},${random.pick("ALY")}`),
      ...(isXe ? {} : onlyOnXe),
    }),
    unlabelled(anyWord(random), Object.fromEntries(["WORD", "BYTE", "RESB", "RESW"].map(withNoOperand))),
    frame.end(),
  ]);
}

const withNoOperand = (directive: string) => [`${directive} with no operand`, directive];

function badConstants(random: Chooser) {
  const bytes = `BYTE ${hexBytes(random, 2)}`;
  return new Frame(random).broken([
    unlabelled("BYTE C'TEXT'", { "characters with no closing quote": "BYTE C'TEXT" }),
    unlabelled(bytes, {
      "hex digits with no closing quote": bytes.slice(0, -1),
      "an odd number of hex digits": bytes.replace(/.'$/, "'"),
      "G as a byte's first digit": bytes.replace(/..'$/, "G0'"),
      "G as a byte's second digit": bytes.replace(/'../, "'0G"),
    }),
  ]);
}

function badNumbers(random: Chooser) {
  return new Frame(random).broken([
    unlabelled(anyWord(random), {
      ...pastLimits("a WORD", WORD, (value) => `WORD ${value}`),
      "a WORD that is in range only when cut to 32 bits": `WORD ${2 ** 32 + random.integer(1, 99)}`,
    }),
    unlabelled("RESB 1", { "a negative count in RESB": "RESB -1", "a negative count in RESW": "RESW -1" }),
  ]);
}

function pastMemory(random: Chooser, { memorySize }: Language) {
  const frame = new Frame(random);
  // Two bytes are free after the opening word, and each fault needs three.
  const lastLine = unlabelled("RESB 1", {
    "an instruction past the end of memory": "RSUB",
    "a WORD past the end of memory": anyWord(random),
    "a constant past the end of memory": `BYTE ${hexBytes(random, 3)}`,
    "RESB past the end of memory": "RESB 3",
    "RESW past the end of memory": "RESW 1",
  });
  // With no statement between START and END, the start address is the only fault.
  const start = breakableLine(frame.start(random.integer(0x100, 0x7000)), {
    [`a start address above ${hex(memorySize - 1)}`]: frame.start(memorySize),
  });
  return [...frame.broken([lastLine], memorySize - 5), ...refusals([start, plain("END")])];
}

function badLabels(random: Chooser, { user }: Language) {
  const [frame, use] = [new Frame(random), user(random)];
  const [{ first }, second, third, missing] = [frame, frame.name(), frame.name(), frame.name()];
  return refusals([
    frame.start(),
    frame.opening(),
    unlabelled(use(first), {
      "an undefined label": use(missing),
      "an undefined label with ,X": use(`${missing},X`),
    }),
    breakableLine(line(second, "RSUB"), { "a label defined again by an instruction": line(first, "RSUB") }),
    breakableLine(line(third, "RESW 1"), { "a label defined again by RESW": line(second, "RESW 1") }),
    breakableLine(frame.end(), { "an undefined entry point": plain(`END ${missing}`) }),
  ]);
}

export function invalidFeatures(language: Language): SourceFeature[] {
  return [
    feature("bad-syntax", "Unknown operations, and wrong or missing operands", (random) => badSyntax(random, language)),
    feature("bad-constants", "Unclosed quotes and wrong hex digits", badConstants),
    feature("bad-ranges", "Words, counts and addresses one step out of range", (random) => [
      ...badNumbers(random),
      ...pastMemory(random, language),
    ]),
    feature("bad-labels", "Labels undefined or defined twice", (random) => badLabels(random, language)),
  ];
}
