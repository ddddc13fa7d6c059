import {
  type Chooser,
  crossReferences,
  dealer,
  edges,
  everyHexDigit,
  feature,
  hasOnlyRegisters,
  hexEdges,
  inGroups,
  longRemark,
  lookalikes,
  manyLabels,
  namer,
  printableText,
  type SourceFeature,
  times,
  valid,
} from "../../test-sources/index.ts";
import { anyRegister, anyWord, type Forms, line, OFFSET, padding, plain, WORD, writer } from "./language.ts";

const statements = (name: string, texts: readonly string[]) => valid(name, texts.map(plain));
const word = (value: string | number) => `.word ${value}`;

function words(random: Chooser) {
  // A line feed, a carriage return and the end-of-file mark, which an output in text mode would change.
  const controlBytes = 0x0a0d1a00 + random.integer(0, 255);
  return [
    statements("Decimal words", [...edges(random, WORD), controlBytes].map(word)),
    statements("Hex words", [...hexEdges(random, WORD.max), ...everyHexDigit(random, 8)].map(word)),
  ];
}

function registers(random: Chooser, forms: Forms) {
  const taking = (count: number) =>
    writer(random).sweep(forms.filter((form) => hasOnlyRegisters(form) && form.operands.length === count));
  return [
    statements("Three registers", taking(3)),
    statements("Two registers", taking(2)),
    statements("One register", taking(1)),
  ];
}

function offsets(random: Chooser, forms: Forms, title: string) {
  const write = writer(random);
  const decimals = [...edges(random, OFFSET), 4 * random.integer(1, 99)];
  return [
    statements(
      `${title} with decimal offsets`,
      write.sweep(forms, () => decimals),
    ),
    statements(
      `${title} with hex offsets`,
      write.withValues(forms, () => hexEdges(random, 0xffff)),
    ),
  ];
}

function labels(random: Chooser, forms: Forms) {
  const name = namer(random);
  const syntax = { line, use: word, filler: () => anyWord(random) };
  const [first, second, third, end, cased] = [name(), name(), name(), name(), name()];
  const mnemonic = dealer(random, forms);
  const tricky = [...times(3, () => mnemonic().mnemonic), "word", "x", cased, cased.toUpperCase(), ...lookalikes(name)];
  return [
    valid("Labels as data", [
      `${first}: ${second}: ${third}: ${word(end)}`,
      ...crossReferences(random, times(3, name), syntax),
      ...[first, second, third].map(word).map(plain),
      line(end, ""),
    ]),
    valid("Labels that look like mnemonics or each other", crossReferences(random, tricky, syntax)),
  ];
}

function labelBranches(random: Chooser, branches: Forms) {
  const [write, name, form] = [writer(random), namer(random), dealer(random, branches)];
  const use = (label: string) => write.neutral(form(), label);
  const [next, end] = [name(), name()];
  return [
    valid("Branches to labels", [
      plain(use(next)),
      line(next, use(end)),
      ...crossReferences(random, times(4, name), { line, use, filler: () => anyWord(random) }),
      line(end, ""),
    ]),
  ];
}

function farBranches(random: Chooser, branches: Forms) {
  const [write, name, form] = [writer(random), namer(random), dealer(random, branches)];
  const [top, bottom] = [name(), name()];
  return [
    valid("Branches as far as they reach", [
      line(top, write.neutral(form(), bottom)),
      ...padding(OFFSET.max - 1),
      plain(write.neutral(form(), top)),
      line(bottom, word(bottom)),
    ]),
  ];
}

function spacing(random: Chooser) {
  const [r, name] = [anyRegister(random), namer(random)];
  const [first, second, third] = [name(), name(), name()];
  return [
    valid("Comments and spacing", [
      "",
      `;${printableText(random)}`,
      `add ${r},${r},${r}`,
      `\tadd\t${r}\t,\t${r} , ${r}\t`,
      " \t ",
      `   ${first}:${second}:lw   ${r} , 8 ( ${r} )   `,
      `lw ${r},12(${r});tight; twice`,
      `${third}:; ${first}: .word 1, 2`,
      `  ; jr ${r}`,
      `\t.word\t${third}\t; ${longRemark(random)}`,
      `jr ${r};`,
      "",
    ]),
    statements("Leading zeros", [
      ...["010", `-0${random.integer(80, 99)}`, `${"0".repeat(20)}${random.integer(1, 99)}`, "0x000000001f"].map(word),
      "jr $09",
      "jr $010",
      `lw ${r}, 0${random.integer(10, 77)}(${r})`,
    ]),
  ];
}

export function validFeatures(forms: Forms): SourceFeature[] {
  const [memory, branches] = [inGroups(forms, "memory"), inGroups(forms, "branches")];
  return [
    feature("words", "`.word` in decimal and hex, up to its limits", words),
    feature("registers", "Instructions whose operands are all registers", (random) => registers(random, forms)),
    feature("memory", "`lw` and `sw`, up to their limits", (random) => offsets(random, memory, "Loads and stores")),
    feature("branches", "Branches by a number, up to their limits", (random) => offsets(random, branches, "Branches")),
    feature("labels", "Labels in `.word`, and the symbol table", (random) => labels(random, forms)),
    feature("label-branches", "Branches to labels", (random) => labelBranches(random, branches)),
    feature("far-branches", "Branches to labels 32,768 words away", (random) => farBranches(random, branches)),
    feature("many-labels", "300 labels", (random) => [
      valid("Hundreds of labels", manyLabels(random, namer(random), { line, use: word })),
    ]),
    feature("spacing", "Comments, blank lines, tabs, spaces and leading zeros", spacing),
  ];
}
