import type { Random } from "@asmgrade/harness/random";
import { inGroups, minor, shuffledCycle, times } from "@asmgrade/native-grading/features";
import { hasOnlyRegisters } from "../common/instruction-writer.ts";
import { crossReferences, longestBody, longestLines, lookalikes, manyLabels, namer } from "../common/labels.ts";
import { everySpacing } from "../common/shapes.ts";
import { valid } from "../common/sources.ts";
import { edges, everyHexDigit, hexEdges, longRemark, printableText } from "../common/values.ts";
import {
  anyRegister,
  anyWord,
  type Forms,
  line,
  OFFSET,
  padding,
  plain,
  shapesFor,
  WORD,
  withLabel,
  writer,
} from "./language.ts";

const statements = (name: string, texts: readonly string[]) => valid(name, texts.map(plain));
const word = (value: string | number) => `.word ${value}`;

export function words(random: Random) {
  // A line feed, a carriage return and the end-of-file mark, which an output in text mode would change.
  const controlBytes = 0x0a0d1a00 + random.integer(0, 255);
  return [
    statements("Decimal words", [...edges(random, WORD), controlBytes].map(word)),
    statements("Hex words", [...hexEdges(random, WORD.max), ...everyHexDigit(random, 8)].map(word)),
  ];
}

export function registers(random: Random, forms: Forms) {
  const taking = (count: number) =>
    writer(random).sweep(forms.filter((form) => hasOnlyRegisters(form) && form.operands.length === count));
  return [
    statements("Three registers", taking(3)),
    statements("Two registers", taking(2)),
    statements("One register", taking(1)),
  ];
}

function offsets(random: Random, forms: Forms, title: string) {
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

export const memory = (random: Random, forms: Forms) => offsets(random, inGroups(forms, "memory"), "Loads and stores");
export const numberBranches = (random: Random, forms: Forms) =>
  offsets(random, inGroups(forms, "branches"), "Branches");

export function labels(random: Random, forms: Forms) {
  const name = namer(random);
  const syntax = { line, use: word, filler: () => anyWord(random) };
  const [first, second, third, end, cased] = [name(), name(), name(), name(), name()];
  const tricky = [
    ...forms.map(({ mnemonic }) => mnemonic),
    "word",
    "x",
    "face",
    "x10",
    "error",
    cased,
    cased.toUpperCase(),
    ...lookalikes(name),
  ];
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

export function labelBranches(random: Random, forms: Forms) {
  const branches = inGroups(forms, "branches");
  const [write, name, form] = [writer(random), namer(random), shuffledCycle(random, branches)];
  const use = (label: string) => write.neutral(form(), label);
  const [start, next, end] = [name(), name(), name()];
  return [
    valid("Branches to labels", [
      line(start, use(next)),
      line(next, use(end)),
      ...crossReferences(random, times(4, name), { line, use, filler: () => anyWord(random) }),
      ...branches.flatMap((each) => [start, end, each.mnemonic].map((label) => plain(write.neutral(each, label)))),
      ...branches.map((each) => line(each.mnemonic, write.neutral(each, each.mnemonic))),
      line(end, ""),
    ]),
    minor(
      valid("Every register and spacing beside a label", [
        line(start, ""),
        ...write.sweep(branches, () => [start]).map(plain),
        ...everySpacing(withLabel(shapesFor(random, branches), start), SPACINGS),
      ]),
    ),
  ];
}

export function farBranches(random: Random, forms: Forms) {
  const branches = inGroups(forms, "branches");
  const [write, name] = [writer(random), namer(random)];
  const pairs = branches.map((form) => ({ form, top: name(), bottom: name() }));
  // Each branch back is one word before the label that its partner reaches.
  const back = pairs.map(({ form, top }, index) => line(pairs[index - 1]?.bottom ?? "", write.neutral(form, top)));
  const last = pairs.at(-1)?.bottom ?? "";
  return [
    valid("Branches as far as they reach", [
      ...pairs.map(({ form, top, bottom }) => line(top, write.neutral(form, bottom))),
      ...padding(OFFSET.max - pairs.length),
      ...back,
      line(last, word(last)),
    ]),
  ];
}

const MOST_LINES = 100_000;

export function many(random: Random) {
  const syntax = { line, use: word, filler: () => anyWord(random), comment: ";" };
  return [
    valid("Hundreds of labels", manyLabels(random, namer(random), syntax)),
    valid("The longest lines and labels", [
      ...longestLines(namer(random), syntax),
      times(30, (index) => `x${index}:`).join(" "),
    ]),
    valid("The longest source", longestBody(random, namer(random), syntax, { lines: MOST_LINES })),
  ];
}

const SPACINGS = [
  (text: string) => `${text.replaceAll(", ", ",")};`,
  (text: string) => `\t${text.replace(/[,()]/g, " $& ").replace(/ +/g, "\t")}\t`,
  (text: string) => `${text.replace(/[,()]/g, "  $&  ")}  ; a: b, c`,
  (text: string) => text.replace(/\d+/g, "00$&"),
];

export function spacing(random: Random, forms: Forms) {
  const [r, name, shapes] = [anyRegister(random), namer(random), shapesFor(random, forms)];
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
      `lw ${r}, 0x00000ffff($${"0".repeat(20)}31)`,
    ]),
    minor(
      valid("Spacing in every kind of statement", everySpacing(shapes, [...SPACINGS, (text) => `${name()}:${text}`])),
    ),
  ];
}
