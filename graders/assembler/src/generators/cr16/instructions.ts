import type { Random } from "@asmgrade/harness/random";
import { inGroups, minor, shuffledCycle, times, valuesIn } from "@asmgrade/native-grading/features";
import { formNamed } from "../common/instruction-writer.ts";
import {
  Constants,
  crossReferences,
  longestBody,
  longestLines,
  lookalikes,
  MOST_LINES,
  manyLabels,
  upperCaseNamer,
} from "../common/labels.ts";
import { everyOperand, everySpacing } from "../common/shapes.ts";
import { valid } from "../common/sources.ts";
import { edges, hexEdges, inBinary, longRemark, printableText } from "../common/values.ts";
import { anyWord, BYTE, type Language, line, origin, plain, program, REACH, SHIFT } from "./language.ts";
import { basicShapes } from "./shapes.ts";

const statements = (name: string, texts: readonly string[]) => program(name, texts.map(plain));

export function registers(random: Random, { forms, operations, jumps, writer }: Language) {
  const write = writer(random);
  const addressing = [...inGroups(forms, "memory"), formNamed(forms, "jal")];
  return [
    statements("Register operations", write.sweep(operations)),
    statements("Loads, stores and jumps", [...write.sweep(addressing), ...write.sweep(jumps)]),
  ];
}

export function immediates(random: Random, { immediates: forms, writer }: Language) {
  const write = writer(random);
  const spellings = () => [
    "0xFF",
    inBinary(BYTE.max),
    inBinary(random.integer(128, 255)),
    random.pick(hexEdges(random, BYTE.max)),
  ];
  return [
    statements(
      "Small immediates",
      write.sweep(forms, () => [random.integer(10, 127)]),
    ),
    statements(
      "Immediates at their limits",
      write.withValues(forms, () => [BYTE.min, -1, 0, 127, 128, BYTE.max, ...spellings()]),
    ),
  ];
}

export function shifts(random: Random, { forms, writer }: Language) {
  const lines = writer(random).sweep([formNamed(forms, "lshi")], () => [
    ...valuesIn(SHIFT),
    "0x1F",
    "0x0",
    "0b101",
    "0b11111",
  ]);
  return [statements("Shifts by every amount", lines)];
}

/** At 0 and at the top of each range, defined before their use and after it. */
function labelsEverywhere(random: Random, language: Language) {
  const labels = new Constants(upperCaseNamer(random));
  const uses = everyOperand(basicShapes(random, language), ({ range, isLiteral }) =>
    range && !isLiteral ? [0, range.max].flatMap((value) => labels.namesFor(value)) : [],
  );
  const [before, after] = labels.definitions((label, value) => [origin(value), line(label, "")]);
  return program("Labels in every operand", [...before, origin(0), ...uses.map(plain), ...after]);
}

export function labels(random: Random, language: Language) {
  const { forms, writer } = language;
  const [write, name] = [writer(random), upperCaseNamer(random)];
  const [hole, top, end, small] = [name(), name(), name(), name()];
  const tricky = [...lookalikes(name), "A", "FACE", "R2D2", "RG", "R", "ADDEND", "ADD", "BEQ", "END", "B1"];
  const inWords = { line, use: (label: string) => `.word ${label}`, filler: () => anyWord(random) };
  const move = (label: string) => write.neutral(formNamed(forms, "movi"), label);
  return [
    valid("Labels as data", [
      ...crossReferences(random, tricky, inWords),
      plain(`.word ${end}`),
      plain(`.word ${top}`),
      line(hole, ""),
      origin(random.integer(0x1000, 0x7000)),
      line(top, `.word ${hole}`),
      plain(`.org ${hole}`),
      plain(anyWord(random)),
      line(end, ".end"),
    ]),
    program("Labels as immediates", [
      line(small, write.neutral(formNamed(forms, "lshi"), small)),
      ...crossReferences(random, times(4, name), { ...inWords, use: move }),
      origin(BYTE.max),
      line(top, move(top)),
    ]),
    minor(labelsEverywhere(random, language)),
  ];
}

export function branches(random: Random, { branches: forms, bias, writer }: Language) {
  const [write, name, form] = [writer(random), upperCaseNamer(random), shuffledCycle(random, forms)];
  const use = (target: string | number) => write.one(form(), target);
  const at = random.integer(0x200, 0x7000);
  const numbers = [
    ...edges(random, REACH),
    ...hexEdges(random, 0xff),
    inBinary(0xff),
    inBinary(random.integer(128, 255)),
  ];
  const limits = forms.flatMap((each) => [REACH.min, REACH.max, "0xff"].map((value) => write.one(each, value)));
  /** Every condition, each to a label of its own at this distance. */
  const reaching = (from: number, distance: number) => {
    const labels = times(forms.length, name);
    const uses = [origin(from), ...forms.map((each, index) => plain(write.one(each, labels[index])))];
    const targets = [origin(from + bias + distance), ...labels.map((label) => line(label, anyWord(random)))];
    return distance < 0 ? [...targets, ...uses] : [...uses, ...targets];
  };
  return [
    program(
      "Branches to labels",
      crossReferences(random, times(8, name), { line, use, filler: () => anyWord(random) }),
    ),
    // The second lot reach into the upper half of memory, where an address may pass for a negative number.
    program("Branches as far as they reach", [...reaching(at, REACH.min), ...reaching(0x7fc0, REACH.max)]),
    statements("Branches by a number", [...numbers.map(use), ...limits]),
  ];
}

const SPACINGS = [
  (text: string) => `${text.replace(", ", ",")};`,
  (text: string) => `\t${text.replace(",", " ,").replaceAll(" ", "\t")}\t`,
  (text: string) => `${text.replace(",", " ,").replaceAll(" ", "   ")}  ; a: b, c`,
];

export function spacing(random: Random, language: Language) {
  const [r, name] = [language.anyRegister(random), upperCaseNamer(random)];
  const shapes = basicShapes(random, language);
  const [emitting, origins] = [shapes.filter((shape) => !shape.line), shapes.filter((shape) => shape.line)];
  const labelled = everySpacing(emitting, [(text) => `${name()}:\t${text}`]);
  const [first, second] = [name(), name()];
  return [
    valid("Comments and spacing", [
      "",
      `;${printableText(random)}`,
      `add ${r},${r}`,
      `\tadd\t${r}\t,\t${r}\t`,
      " \t ",
      `   ${first}:   add   ${r}  ,  ${r}   `,
      `${second}:\t; ${first}: .word 1, 2`,
      `  ; mov ${r}, ${r}`,
      `.word ${second};tight; twice`,
      `\t.word\t${first}\t; ${longRemark(random)}`,
      `add ${r}, ${r} ;`,
      "  .end ; of the source",
    ]),
    minor(
      program("Spacing in every kind of statement", [
        ...everySpacing(origins, SPACINGS),
        ...everySpacing(emitting, SPACINGS),
        ...labelled,
      ]),
    ),
  ];
}

export function many(random: Random) {
  const syntax = { line, use: (label: string) => `.word ${label}`, filler: () => anyWord(random), comment: ";" };
  return [
    program("Hundreds of labels", manyLabels(random, upperCaseNamer(random), syntax)),
    program("The longest lines and labels", longestLines(upperCaseNamer(random), syntax)),
    program("The longest source", longestBody(random, upperCaseNamer(random), syntax, { lines: MOST_LINES - 1 })),
  ];
}
