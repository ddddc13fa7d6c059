import type { InstructionForm } from "@asmgrade/assembler";
import {
  breakable,
  breakableLine,
  type Chooser,
  columns,
  feature,
  formNamed,
  namer,
  pastLimits,
  refusals,
  type SourceFeature,
  withExtraOperand,
} from "../../test-sources/index.ts";
import { WORD } from "../instructions.ts";
import { GEOMETRY } from "../state.ts";
import { filler, type Language, ldi, plain, variable, writer } from "./language.ts";

/** An instruction of each shape, as an assembler tends to check each shape in its own place. */
function oneOfEachShape(random: Chooser, { forms, alu }: Language) {
  const taking = (count: number) => random.pick(alu.filter(({ operands }) => operands.length === count));
  const named = (mnemonic: string) => formNamed(forms, mnemonic);
  return { three: taking(3), two: taking(2), one: taking(1), ld: named("ld"), st: named("st"), load: named("ldi") };
}

function badSyntax(random: Chooser, language: Language) {
  const [write, name] = [writer(random), namer(random)];
  const { three, two, one, st } = oneOfEachShape(random, language);
  const [label, count, array] = [name(), name(), name()];
  const shortened = (form: InstructionForm) => write.one(form).replace(/ \d$/, "");
  return refusals([
    breakableLine("// Nothing but comments may come first.", {
      "a variable before the first section": variable(name(), 1),
      "an instruction before the first section": plain(filler(random)),
    }),
    ".data",
    breakableLine(variable(count, 5), {
      "a letter in a variable's value": variable(count, "12z"),
      "a variable with two values": variable(count, "5 6"),
    }),
    breakableLine(variable(array, ".space 3"), { "a .space with no count": variable(array, ".space") }),
    ".code",
    breakableLine(columns(label, write.one(two)), {
      "an unknown mnemonic after a label": columns(label, write.one(two).replace(" ", "q ")),
    }),
    breakable(write.one(three), {
      "an unknown mnemonic": write.one(three).replace(" ", "q "),
      "two registers where three belong": shortened(three),
      "a name for a register": write.withOperand(three, random.integer(0, 2), count),
    }),
    breakable(write.one(one), { "two registers where one belongs": `${write.one(one)} 1` }),
    breakable(write.one(st), { "a store with one register": shortened(st) }),
    breakable(ldi(random, 5), {
      "an ldi with no value": ldi(random, ""),
      "a letter in the value of ldi": ldi(random, "12z"),
      "0x with no digits": ldi(random, "0x"),
    }),
    breakable(`jmp ${label}`, { "a jump with two operands": `jmp ${label} ${label}` }),
  ]);
}

function extraOperands(random: Chooser, { forms }: Language) {
  const statements = ["add", "ld", "ldi"].map((name) => writer(random).one(formNamed(forms, name)));
  return refusals([".data", ".code", ...withExtraOperand(statements, " 1")]);
}

function badRanges(random: Chooser, language: Language) {
  const [write, name] = [writer(random), namer(random)];
  const { three, two, one, ld, st, load } = oneOfEachShape(random, language);
  const [count, array] = [name(), name()];
  const eight = (form: InstructionForm, index: number) => write.withOperand(form, index, 8);
  return refusals([
    ".data",
    breakableLine(
      variable(count, 5),
      pastLimits("a variable", WORD, (value) => variable(count, value)),
    ),
    breakableLine(variable(array, ".space 3"), { "a .space of 0": variable(array, ".space 0") }),
    ".code",
    breakable(write.one(three), {
      "8 as the first of three registers": eight(three, 0),
      "8 as the last of three registers": eight(three, 2),
      "a negative register": write.withOperand(three, 1, -1),
      "a register of two digits": write.withOperand(two, 0, 10),
      "8 as a single source": eight(two, 1),
      "8 as the only register": eight(one, 0),
      "8 as a register of ld": eight(ld, random.integer(0, 1)),
      "8 as a register of st": eight(st, random.integer(0, 1)),
      "8 as the register of ldi": eight(load, 0),
    }),
    breakable(ldi(random, 5), {
      ...pastLimits("an ldi", WORD, (value) => ldi(random, value)),
      "an ldi of 0x10000": ldi(random, "0x10000"),
      "a number that is in range only when cut to 32 bits": ldi(random, 2 ** 32 + random.integer(1, 99)),
    }),
  ]);
}

function tooLarge(random: Chooser, { space }: Language) {
  const array = namer(random)();
  const codeWords = 3;
  return refusals([
    ".data",
    breakableLine(variable(array, space(10)), {
      "a program one word too large": variable(array, space(GEOMETRY.size - codeWords + 1)),
    }),
    ".code",
    plain(ldi(random, 5)),
    plain(filler(random)),
  ]);
}

function badNames(random: Chooser, { jumps, alu }: Language) {
  const [write, name] = [writer(random), namer(random)];
  const [count, other, first, second, missing] = [name(), name(), name(), name(), name()];
  const jump = (target: string | number) => write.one(random.pick(jumps), target);
  const step = filler(random);
  return refusals([
    ".data",
    variable(count, 5),
    breakableLine(variable(other, 6), {
      "a variable defined twice": variable(count, 6),
      "a variable named like a mnemonic": variable(random.pick(alu).mnemonic, 6),
      "a name as a variable's value": variable(other, count),
    }),
    ".code",
    columns(first, filler(random)),
    breakableLine(columns(second, step), {
      "a label defined twice": columns(first, step),
      "a label named like a variable": columns(count, step),
    }),
    breakable(ldi(random, count), { "an undefined name in ldi": ldi(random, missing) }),
    ...jumps.map((form) =>
      breakable(write.one(form, first), { [`an undefined label in ${form.mnemonic}`]: write.one(form, missing) }),
    ),
    breakable(jump(first), { "a jump to a variable": jump(count), "a jump to a number": jump(1) }),
  ]);
}

export function invalidFeatures(language: Language): SourceFeature[] {
  return [
    feature("bad-syntax", "Unknown words, wrong operands, misspelt numbers, and no section", (random) => [
      ...badSyntax(random, language),
      ...extraOperands(random, language),
    ]),
    feature("bad-ranges", "Registers, numbers and the program's size one step out of range", (random) => [
      ...badRanges(random, language),
      ...tooLarge(random, language),
    ]),
    feature("bad-names", "Names undefined, defined twice or of the wrong kind", (random) => badNames(random, language)),
  ];
}
