import { hex } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import {
  breakable,
  breakableLine,
  breakRules,
  type Faults,
  feature,
  inOperands,
  inPlaceOf,
  inStatements,
  only,
  outOfRange,
  type Rule,
  refusals,
  type Shape,
  type SourceFeature,
  type Spread,
  statementOf,
  WRAPPING,
  wrapsIntoRange,
} from "../common/index.ts";
import { anyWord, Frame, hexBytes, type Language, line, plain } from "./language.ts";
import { DATA_SHAPES, instructionShapes } from "./shapes.ts";

const unlabelled = (text: string, faults: Faults) => breakable(text, faults, plain);

function breaking(random: Random, frame: Frame, shapes: readonly Shape[], ...rules: Rule[]) {
  const [before, after] = [[frame.start(), frame.opening()], [frame.end()]];
  return breakRules(random, shapes, rules, { line, spareLabel: frame.name(), around: () => [before, after] });
}

const NOT_X = [..."ABCDEFGHIJKLMNOPQRSTUVWYZ"];

function badSyntax(random: Random, language: Language) {
  const frame = new Frame(random);
  const [{ first, title }, label] = [frame, frame.name()];
  const instructions = instructionShapes(language, first);
  const [direct, indexed] = [instructions.slice(0, 1), instructions.slice(1)];
  const unindexed = [...direct, ...DATA_SHAPES];
  const prefixed = (spread: Spread, prefix: string) =>
    inOperands(spread, ({ text }) => ({ [`${prefix} before an operand`]: prefix + text }));
  const prefixedEntry = Object.fromEntries(
    ["#", "@"].map((prefix) => [`${prefix} before the entry point`, plain(`END ${prefix}${first}`)]),
  );
  const onlyOnXe = [
    ...["#", "@"].map((prefix) => prefixed("places", prefix)),
    only(
      direct,
      inStatements("shapes", () => ({
        "an instruction of SIC/XE": ["LDB", "STS", "ADDF"].map((it) => `${it} ${first}`),
      })),
    ),
  ];
  return [
    ...breaking(
      random,
      frame,
      [...instructions, ...DATA_SHAPES],
      only(
        unindexed,
        inStatements("shapes", (text) => ({ "an unknown operation": text.replace(" ", "Q ") })),
      ),
      only(
        unindexed,
        inStatements("mnemonics", (text, { name }) => {
          const operation = text.replace(/ .*/, "");
          return { [`${name} with no operand`]: [operation, `${operation} . ${first}`] };
        }),
      ),
      only(
        indexed,
        inStatements("mnemonics", (text) => ({
          "an index other than X": NOT_X.map((index) => text.replace(/X$/, index)),
        })),
      ),
      ...(language.isXe ? [] : onlyOnXe),
    ),
    ...refusals([
      breakableLine(frame.start(), {
        "START with no operand": [line(title, "START"), line(title, "START . 100")],
        "a letter past F in the start address": ["10G0", "G", "100H"].map((at) => line(title, `START ${at}`)),
      }),
      frame.opening(),
      breakableLine(line(label, "RSUB"), {
        "an unknown operation": [line(label, "RSUBQ"), plain("RSU"), plain(`LD ${first}`), plain(`ENDQ ${first}`)],
        "a label with no operation": [label, line(label, ". RSUB")],
        "a second START": [line(label, "START 100"), line(label, "START 0"), plain("START 100")],
      }),
      language.isXe ? frame.end() : breakableLine(frame.end(), prefixedEntry),
    ]),
  ];
}

function badConstants(random: Random) {
  const bytes = (...constants: string[]) => constants.map((constant) => `BYTE ${constant}`);
  const [short, long] = [hexBytes(random, 2), hexBytes(random, 35)];
  return new Frame(random).broken([
    unlabelled("BYTE C'TEXT'", {
      "characters with no closing quote": bytes("C'TEXT", "C'A B", "C'TEXT . a remark", "C'"),
    }),
    unlabelled(`BYTE ${short}`, {
      // Without its last character, the second would have an even number of digits.
      "hex digits with no closing quote": bytes(short.slice(0, -1), short.replace(/'$/, "0"), "X'"),
      "an odd number of hex digits": bytes(short.replace(/.'$/, "'"), "X'5'", long.replace(/.'$/, "'")),
      "G as a byte's first digit": bytes(short.replace(/..'$/, "G0'"), "X'G0'"),
      "G as a byte's second digit": bytes(short.replace(/'../, "'0G"), long.replace(/.'$/, "G'")),
      // The library's readers of hex let these pass.
      "a sign or a blank among hex digits": bytes("X'-1'", "X'+1'", "X'0A  0B'", "X'0X1F'", "X'1_23'"),
    }),
  ]);
}

function badNumbers(random: Random) {
  const negative = inOperands("places", ({ kind, range }, { name }) =>
    kind === "number" && !range ? { [`a negative count in ${name}`]: ["-1", "-4"] } : undefined,
  );
  const wrapping = WRAPPING.map((number) => wrapsIntoRange("places", [String(number)]));
  return breaking(random, new Frame(random), DATA_SHAPES, outOfRange("everywhere"), negative, ...wrapping);
}

function pastMemory(random: Random, { memorySize }: Language) {
  const frame = new Frame(random);
  // Two bytes are free after the opening word, and each fault needs three.
  const lastLine = unlabelled("RESB 1", {
    "an instruction past the end of memory": ["RSUB", `LDA ${frame.first}`],
    "a WORD past the end of memory": anyWord(random),
    "a constant past the end of memory": [`BYTE ${hexBytes(random, 3)}`, "BYTE C'ABC'"],
    "RESB past the end of memory": ["RESB 3", `RESB ${2 * memorySize + 1}`],
    // The second is 2 bytes if it is tripled in 32 bits.
    "RESW past the end of memory": ["RESW 1", `RESW ${(2 ** 32 + 2) / 3}`],
  });
  // With no statement between START and END, the start address is the only fault.
  const start = breakableLine(frame.start(random.integer(0x100, 0x7000)), {
    [`a start address above ${hex(memorySize - 1)}`]: [frame.start(memorySize), frame.start(2 * memorySize - 1)],
  });
  return [...frame.broken([lastLine], memorySize - 5), ...refusals([start, plain("END")])];
}

function badLabels(random: Random, language: Language) {
  const frame = new Frame(random);
  const [{ first }, second, missing] = [frame, frame.name(), frame.name()];
  const [direct, indexed] = instructionShapes(language, first) as [Shape, Shape];
  const unknown = [missing, first.slice(0, -1), `${first}1`];
  const statements = [...[direct, ...DATA_SHAPES].map((shape) => statementOf(shape)), "RSUB"];
  const again = (label: string) => statements.map((statement) => line(label, statement));
  return [
    ...breaking(
      random,
      frame,
      [direct, indexed],
      only([direct], inPlaceOf("name", "mnemonics", "an undefined label", unknown)),
      only([indexed], inPlaceOf("name", "places", "an undefined label with ,X", unknown)),
    ),
    ...refusals([
      frame.start(),
      // Its value is 0, which some take for no value.
      frame.opening(),
      breakableLine(line(second, "RESW 1"), { "a label defined twice": again(first) }),
      breakableLine(plain("RSUB"), { "a label defined again on the next line": line(second, "RSUB") }),
      breakableLine(frame.end(), { "an undefined entry point": plain(`END ${missing}`) }),
    ]),
  ];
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
