import { hex } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import { breakRules, inOperands, inStatements, only, type Rule, type Spread } from "../common/break-rules.ts";
import { inPlaceOf, outOfRange, WRAPPING, wrapsIntoRange } from "../common/rules.ts";
import { type Shape, statementOf } from "../common/shapes.ts";
import { breakableLine, refusals } from "../common/sources.ts";
import {
  anyWord,
  DATA_SHAPES,
  hexBytes,
  instructionShapes,
  type Language,
  line,
  Outline,
  plain,
  unlabelled,
} from "./language.ts";

function breaking(random: Random, outline: Outline, shapes: readonly Shape[], ...rules: Rule[]) {
  const [before, after] = [[outline.start(), outline.opening()], [outline.end()]];
  return breakRules(random, shapes, rules, { line, spareLabel: outline.name(), around: () => [before, after] });
}

const NOT_X = [..."ABCDEFGHIJKLMNOPQRSTUVWYZ"];

export function badSyntax(random: Random, language: Language) {
  const outline = new Outline(random);
  const [{ first, title }, label] = [outline, outline.name()];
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
      outline,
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
      breakableLine(outline.start(), {
        "START with no operand": [line(title, "START"), line(title, "START . 100")],
        "a letter past F in the start address": ["10G0", "G", "100H"].map((at) => line(title, `START ${at}`)),
      }),
      outline.opening(),
      breakableLine(line(label, "RSUB"), {
        "an unknown operation": [line(label, "RSUBQ"), plain("RSU"), plain(`LD ${first}`), plain(`ENDQ ${first}`)],
        "a label with no operation": [label, line(label, ". RSUB")],
        "a second START": [line(label, "START 100"), line(label, "START 0"), plain("START 100")],
      }),
      language.isXe ? outline.end() : breakableLine(outline.end(), prefixedEntry),
    ]),
  ];
}

export function badConstants(random: Random) {
  const bytes = (...constants: string[]) => constants.map((constant) => `BYTE ${constant}`);
  const [short, long] = [hexBytes(random, 2), hexBytes(random, 35)];
  return new Outline(random).broken([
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
  return breaking(random, new Outline(random), DATA_SHAPES, outOfRange("everywhere"), negative, ...wrapping);
}

function pastMemory(random: Random, { memorySize }: Language) {
  const outline = new Outline(random);
  // Two bytes are free after the opening word, and each fault needs three.
  const lastLine = unlabelled("RESB 1", {
    "an instruction past the end of memory": ["RSUB", `LDA ${outline.first}`],
    "a WORD past the end of memory": anyWord(random),
    "a constant past the end of memory": [`BYTE ${hexBytes(random, 3)}`, "BYTE C'ABC'"],
    "RESB past the end of memory": ["RESB 3", `RESB ${2 * memorySize + 1}`],
    // The second is 2 bytes if it is tripled in 32 bits.
    "RESW past the end of memory": ["RESW 1", `RESW ${(2 ** 32 + 2) / 3}`],
  });
  // With no statement between START and END, the start address is the only fault.
  const start = breakableLine(outline.start(random.integer(0x100, 0x7000)), {
    [`a start address above ${hex(memorySize - 1)}`]: [outline.start(memorySize), outline.start(2 * memorySize - 1)],
  });
  return [...outline.broken([lastLine], memorySize - 5), ...refusals([start, plain("END")])];
}

export const badRanges = (random: Random, language: Language) => [
  ...badNumbers(random),
  ...pastMemory(random, language),
];

export function badLabels(random: Random, language: Language) {
  const outline = new Outline(random);
  const [{ first }, second, missing] = [outline, outline.name(), outline.name()];
  const [direct, indexed] = instructionShapes(language, first) as [Shape, Shape];
  const unknown = [missing, first.slice(0, -1), `${first}1`];
  const statements = [...[direct, ...DATA_SHAPES].map((shape) => statementOf(shape)), "RSUB"];
  const again = (label: string) => statements.map((statement) => line(label, statement));
  return [
    ...breaking(
      random,
      outline,
      [direct, indexed],
      only([direct], inPlaceOf("name", "mnemonics", "an undefined label", unknown)),
      only([indexed], inPlaceOf("name", "places", "an undefined label with ,X", unknown)),
    ),
    ...refusals([
      outline.start(),
      // Its value is 0, which some take for no value.
      outline.opening(),
      breakableLine(line(second, "RESW 1"), { "a label defined twice": again(first) }),
      breakableLine(plain("RSUB"), { "a label defined again on the next line": line(second, "RSUB") }),
      breakableLine(outline.end(), { "an undefined entry point": plain(`END ${missing}`) }),
    ]),
  ];
}
