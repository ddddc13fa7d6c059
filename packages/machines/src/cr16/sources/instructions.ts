import {
  type Chooser,
  crossReferences,
  dealer,
  edges,
  feature,
  formNamed,
  hexEdges,
  inGroups,
  longRemark,
  lookalikes,
  manyLabels,
  printableText,
  type SourceFeature,
  span,
  times,
  upperCaseNamer,
  valid,
} from "../../test-sources/index.ts";
import { anyWord, BYTE, binary, type Language, line, origin, plain, program, REACH, SHIFT } from "./language.ts";

const statements = (name: string, texts: readonly string[]) => program(name, texts.map(plain));

function registers(random: Chooser, { forms, operations, jumps, writer }: Language) {
  const write = writer(random);
  const addressing = [...inGroups(forms, "memory"), formNamed(forms, "jal")];
  return [
    statements("Register operations", write.sweep(operations)),
    statements("Loads, stores and jumps", [...write.sweep(addressing), ...write.sweep(jumps)]),
  ];
}

function immediates(random: Chooser, { immediates: forms, writer }: Language) {
  const write = writer(random);
  const spellings = () => ["0xFF", binary(random.integer(128, 255)), random.pick(hexEdges(random, BYTE.max))];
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

function shifts(random: Chooser, { forms, writer }: Language) {
  const lines = writer(random).sweep([formNamed(forms, "lshi")], () => [...span(SHIFT), "0x1F", "0b101"]);
  return [statements("Shifts by every amount", lines)];
}

function labels(random: Chooser, { forms, writer }: Language) {
  const [write, name] = [writer(random), upperCaseNamer(random)];
  const [hole, top, end, small] = [name(), name(), name(), name()];
  const tricky = [...lookalikes(name), "A", "FACE", "R2D2", "ADDEND"];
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
  ];
}

function branches(random: Chooser, { branches: forms, bias, writer }: Language) {
  const [write, name, form] = [writer(random), upperCaseNamer(random), dealer(random, forms)];
  const use = (target: string | number) => write.one(form(), target);
  const [behind, ahead, at] = [name(), name(), random.integer(0x200, 0x7000)];
  const numbers = [...edges(random, REACH), ...hexEdges(random, 0xff), binary(random.integer(128, 255))];
  return [
    program(
      "Branches to labels",
      crossReferences(random, times(8, name), { line, use, filler: () => anyWord(random) }),
    ),
    program("Branches as far as they reach", [
      origin(at + bias + REACH.min),
      line(behind, anyWord(random)),
      origin(at),
      plain(use(behind)),
      plain(use(ahead)),
      origin(at + 1 + bias + REACH.max),
      line(ahead, anyWord(random)),
    ]),
    statements("Branches by a number", numbers.map(use)),
  ];
}

function spacing(random: Chooser, { anyRegister }: Language) {
  const [r, name] = [anyRegister(random), upperCaseNamer(random)];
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
  ];
}

function many(random: Chooser) {
  const lines = manyLabels(random, upperCaseNamer(random), { line, use: (label) => `.word ${label}` });
  return [program("Hundreds of labels", lines)];
}

export function instructionFeatures(language: Language): SourceFeature[] {
  const from = (generate: typeof registers) => (random: Chooser) => generate(random, language);
  return [
    feature("registers", "Instructions whose operands are all registers", from(registers)),
    feature("immediates", "Byte immediates in each radix, up to their limits", from(immediates)),
    feature("shifts", "`lshi` by every amount", from(shifts)),
    feature("labels", "Labels as the values of `.word`, `.org` and immediates", from(labels)),
    feature("many-labels", "300 labels", many),
    feature("branches", "Every condition, to labels and by numbers, as far as a branch reaches", from(branches)),
    feature("spacing", "Comments, blank lines, tabs and spaces", from(spacing)),
  ];
}
