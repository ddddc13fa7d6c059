import {
  breakable,
  breakableLine,
  type Chooser,
  feature,
  formNamed,
  inGroups,
  pastLimits,
  type SourceFeature,
  upperCaseNamer,
  withExtraOperand,
} from "../../test-sources/index.ts";
import { anyWord, BYTE, broken, type Language, line, origin, plain, REACH, SHIFT, WORD } from "./language.ts";

function badSyntax(random: Chooser, language: Language) {
  const { forms, operations, immediates, branches, jumps, registers, anyRegister, writer } = language;
  const [write, r, label] = [writer(random), () => anyRegister(random), upperCaseNamer(random)()];
  const [operation, immediate] = [random.pick(operations), random.pick(immediates)];
  const [branch, jump, memory] = [random.pick(branches), random.pick(jumps), random.pick(inGroups(forms, "memory"))];
  return broken([
    line(label, anyWord(random)),
    breakable(write.one(operation), {
      "an unknown mnemonic": `${operation.mnemonic}q ${r()}, ${r()}`,
      "a register operation with one operand": `${operation.mnemonic} ${r()}`,
      "a register operation with three operands": `${write.one(operation)}, ${r()}`,
      "operands with no comma": `${operation.mnemonic} ${r()} ${r()}`,
      "a register past the last": write.withOperand(operation, 0, `r${registers.max + 1}`),
      "a number for a register": write.withOperand(memory, 1, random.integer(1, 7)),
    }),
    breakable(write.one(immediate), {
      "the register rG": write.withOperand(immediate, 1, "rG"),
      "a register for an immediate": write.one(immediate, r()),
      "a sign on a hex number": write.one(immediate, "-0x1"),
    }),
    breakable(write.one(jump), {
      "a label for a jump's register": `${jump.mnemonic} ${label}`,
      "a branch with an unknown condition": `bxy ${label}`,
      "a branch with two operands": `${write.one(branch, label)}, ${label}`,
    }),
    breakable(anyWord(random), {
      "an unknown directive": ".wrd 1",
      "a .word with no operand": ".word",
      "a .word with two operands": `${anyWord(random)}, 2`,
      "a letter in a decimal number": `${anyWord(random)}z`,
      "a 2 in a binary number": ".word 0b12",
      "0x with no digits": ".word 0x",
    }),
  ]);
}

function extraOperands(random: Chooser, { forms, writer }: Language) {
  const statements = ["addi", "lshi", "load", "juc"].map((name) => writer(random).one(formNamed(forms, name)));
  return broken(withExtraOperand(statements, ", r1"));
}

/** Tells a range that is too wide from one that is never checked. */
function farBranch(random: Chooser, { branches, writer }: Language) {
  const [write, name, branch] = [writer(random), upperCaseNamer(random), random.pick(branches)];
  const [near, far] = [name(), name()];
  return broken([
    breakable(write.one(branch, near), { "a branch to a label far out of reach": write.one(branch, far) }),
    line(near, anyWord(random)),
    // Its low byte is a small distance, so it passes if it is cut before the check.
    origin(0x400 + random.integer(1, 99)),
    line(far, anyWord(random)),
  ]);
}

function badNumbers(random: Chooser, { forms, immediates, branches, writer }: Language) {
  const write = writer(random);
  const immediate = (value: string | number) => write.one(random.pick(immediates), value);
  const shift = (value: number) => write.one(formNamed(forms, "lshi"), value);
  const branch = (value: string | number) => write.one(random.pick(branches), value);
  return broken([
    breakable(immediate(5), {
      ...pastLimits("an immediate", BYTE, immediate),
      "an immediate of 0x100": immediate("0x100"),
    }),
    breakable(shift(5), pastLimits("a shift", SHIFT, shift)),
    breakable(branch(5), {
      ...pastLimits("a branch by a number", REACH, branch),
      "a branch by 0x100": branch("0x100"),
    }),
    breakable(
      anyWord(random),
      pastLimits("a .word", WORD, (value) => `.word ${value}`),
    ),
    // Last, as a word after it would be a second fault.
    breakable(
      ".org 100",
      pastLimits("an .org", { min: 0, max: WORD.max }, (value) => `.org ${value}`),
    ),
  ]);
}

function badDistances(random: Chooser, { immediates, branches, bias, writer }: Language) {
  const [write, name] = [writer(random), upperCaseNamer(random)];
  const [low, high, behind, near, ahead] = [name(), name(), name(), name(), name()];
  const [immediate, branch, at] = [random.pick(immediates), random.pick(branches), random.integer(0x200, 0x7000)];
  return broken([
    breakableLine(line(low, write.one(immediate, low)), {
      "a label above 255 as an immediate": line(low, write.one(immediate, high)),
    }),
    origin(BYTE.max + 1),
    line(high, anyWord(random)),
    origin(at + bias + REACH.min - 1),
    line(behind, anyWord(random)),
    origin(at),
    breakable(write.one(branch, near), {
      "a branch to a label one word too far back": write.one(branch, behind),
      "a branch to a label one word too far ahead": write.one(branch, ahead),
    }),
    line(near, anyWord(random)),
    origin(at + bias + REACH.max + 1),
    line(ahead, anyWord(random)),
  ]);
}

function badLabels(random: Chooser, { immediates, branches, writer }: Language) {
  const [write, name] = [writer(random), upperCaseNamer(random)];
  const [first, second, later, missing] = [name(), name(), name(), name()];
  const [immediate, branch] = [random.pick(immediates), random.pick(branches)];
  return broken([
    line(first, anyWord(random)),
    breakable(`.word ${first}`, { "an undefined label in .word": `.word ${missing}` }),
    breakable(write.one(immediate, first), { "an undefined label as an immediate": write.one(immediate, missing) }),
    breakable(write.one(branch, first), { "a branch to an undefined label": write.one(branch, missing) }),
    breakableLine(line(second, anyWord(random)), { "a label defined twice": line(first, anyWord(random)) }),
    breakableLine(origin(100), {
      "a label on .org": line(missing, ".org 100"),
      "an .org of a later label": plain(`.org ${later}`),
    }),
    origin(200),
    line(later, anyWord(random)),
  ]);
}

function badAddresses(random: Chooser) {
  const [at, word] = [random.integer(1, 0x7000), () => plain(anyWord(random))];
  const spare = (description: string) => breakable("; no word here", { [description]: anyWord(random) });
  return broken([
    ...[origin(at), word(), word(), origin(at + 1), spare("two words at one address")],
    ...[origin(WORD.max), word(), spare("a word past address 0xFFFF")],
  ]);
}

export function invalidFeatures(language: Language): SourceFeature[] {
  return [
    feature("bad-syntax", "Unknown words, wrong operands and misspelt numbers", (random) => [
      ...badSyntax(random, language),
      ...extraOperands(random, language),
    ]),
    feature("bad-ranges", "Values, distances and addresses one step out of range", (random) => [
      ...badNumbers(random, language),
      ...badDistances(random, language),
      ...badAddresses(random),
      ...farBranch(random, language),
    ]),
    feature("bad-labels", "Labels undefined, defined twice or misplaced", (random) => badLabels(random, language)),
  ];
}
