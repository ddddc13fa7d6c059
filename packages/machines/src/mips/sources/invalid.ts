import {
  breakable,
  breakableLine,
  type Chooser,
  feature,
  formNamed,
  hasOnlyRegisters,
  inGroups,
  namer,
  pastLimits,
  refusals,
  type SourceFeature,
  withExtraOperand,
} from "../../test-sources/index.ts";
import type { Instruction } from "../instructions.ts";
import { anyRegister, anyWord, type Forms, line, OFFSET, padding, WORD, writer } from "./language.ts";

/** One instruction of each shape, as an assembler tends to check each shape in its own place. */
function oneOfEachShape(random: Chooser, forms: Forms) {
  const from = (...groups: string[]) => random.pick(inGroups(forms, ...groups));
  return {
    three: from("arithmetic", "comparisons"),
    two: from("multiplication"),
    move: from("moves"),
    jump: from("jumps"),
    branch: from("branches"),
    memory: from("memory"),
  };
}

function badTokens(random: Chooser, forms: Forms) {
  const [write, label] = [writer(random), namer(random)()];
  const form = random.pick(forms.filter(hasOnlyRegisters));
  const statement = write.one(form);
  return refusals([
    breakable(statement, {
      "a stray character": `${statement} ${random.pick([..."!#%&?@"])}`,
      "a register with a letter for its number": write.withOperand(form, 0, "$a"),
      "an unknown mnemonic": statement.replace(" ", "q "),
      "a mnemonic in upper case": statement.toUpperCase(),
    }),
    breakable(anyWord(random), {
      "an unknown directive": ".wrd 1",
      "a plus sign": ".word +1",
      "a sign on a hex number": ".word -0x1",
      "0X for 0x": ".word 0X1",
      "0x with no digits": ".word 0x",
    }),
    breakableLine(line(label, ".word 1"), { "a colon apart from its label": `${label} : .word 1` }),
  ]);
}

function badOperands(random: Chooser, forms: Forms) {
  const [write, r, name] = [writer(random), () => anyRegister(random), namer(random)];
  const { three, two, move, jump, branch, memory } = oneOfEachShape(random, forms);
  const label = name();
  return refusals([
    line(label, anyWord(random)),
    breakable(write.one(three), {
      "two registers where three belong": `${three.mnemonic} ${r()}, ${r()}`,
      "a number for a register": write.withOperand(three, 2, random.integer(1, 31)),
      "a parenthesis for a comma": write.one(three).replace(",", random.pick([" (", " )"])),
    }),
    breakable(write.one(two), {
      "three registers where two belong": `${write.one(two)}, ${r()}`,
      "a missing comma": write.one(two).replace(",", ""),
    }),
    breakable(write.one(move), { "a comma after the last operand": `${write.one(move)},` }),
    breakable(write.one(jump), { "a label after an instruction": `${write.one(jump)} ${name()}:` }),
    breakable(write.one(branch), { "a register for a branch's offset": write.one(branch, r()) }),
    breakable(write.one(memory, 4), {
      "a missing offset": write.one(memory, ""),
      "a label for the offset of a load or store": write.one(memory, label),
      "a missing opening parenthesis": write.one(memory, 4).replace("(", " "),
      "a missing closing parenthesis": write.one(memory, 4).replace(")", ""),
    }),
    breakable(anyWord(random), {
      "a register in .word": `.word ${r()}`,
      "a .word with no operand": ".word",
      "two .word directives on a line": `${anyWord(random)} ${anyWord(random)}`,
    }),
  ]);
}

function extraOperands(random: Chooser, forms: Forms) {
  const statements = ["add", "mfhi", "jr", "beq", "lw"].map((name) => writer(random).one(formNamed(forms, name), 4));
  return refusals(withExtraOperand(statements, ", $1"));
}

function badRanges(random: Chooser, forms: Forms) {
  const write = writer(random);
  const shapes = oneOfEachShape(random, forms);
  const offsets = (form: Instruction) =>
    breakable(write.one(form, 4), {
      ...pastLimits(`an offset in ${form.mnemonic}`, OFFSET, (value) => write.one(form, value)),
      [`an offset of 0x10000 in ${form.mnemonic}`]: write.one(form, "0x10000"),
    });
  const register32 = (form: Instruction, index: number) => write.withOperand(form, index, "$32");
  const word = (value: string | number | bigint) => `.word ${value}`;
  return refusals([
    ...inGroups(forms, "memory", "branches").map(offsets),
    breakable(write.one(shapes.three), {
      "$32 as the first of three registers": register32(shapes.three, 0),
      "$32 as the last of three registers": register32(shapes.three, 2),
      "$32 in a multiplication or division": register32(shapes.two, random.integer(0, 1)),
      "$32 as the only operand": register32(random.pick([shapes.move, shapes.jump]), 0),
      "$32 in a branch": register32(shapes.branch, random.integer(0, 1)),
      "$32 as a base register": register32(shapes.memory, 2),
      "a register that is in range only when cut to 32 bits": write.withOperand(shapes.three, 1, `$${2 ** 32 + 1}`),
      "an offset that is in range only when cut to 32 bits": write.one(shapes.memory, 2 ** 32 - 4),
    }),
    breakable(anyWord(random), {
      ...pastLimits("a .word", WORD, word),
      "a .word of 0x100000000": word("0x100000000"),
      "a .word that is in range only when cut to 64 bits": word(2n ** 64n + BigInt(random.integer(1, 99))),
    }),
  ]);
}

function badLabels(random: Chooser, forms: Forms) {
  const [write, name] = [writer(random), namer(random)];
  const [first, second, third, missing] = [name(), name(), name(), name()];
  const word = anyWord(random);
  return refusals([
    breakableLine(`${first}: ${second}: ${word}`, { "a label defined twice on a line": `${first}: ${first}: ${word}` }),
    ...inGroups(forms, "branches").map((form) =>
      breakable(write.one(form, first), { [`an undefined label in ${form.mnemonic}`]: write.one(form, missing) }),
    ),
    breakable(`.word ${first}`, {
      "an undefined label in .word": `.word ${missing}`,
      "a label used in the wrong case": `.word ${first.toUpperCase()}`,
    }),
    breakableLine(line(third, word), { "a label defined twice": line(first, word) }),
  ]);
}

function badDistances(random: Chooser, forms: Forms) {
  const [write, name] = [writer(random), namer(random)];
  const [top, bottom, beq, bne] = [name(), name(), formNamed(forms, "beq"), formNamed(forms, "bne")];
  return refusals([
    breakableLine(line(top, write.one(beq, top)), {
      "a branch to a label one word too far ahead": line(top, write.one(beq, bottom)),
    }),
    ...padding(OFFSET.max),
    breakable(write.one(bne, bottom), { "a branch to a label one word too far back": write.one(bne, top) }),
    line(bottom, anyWord(random)),
  ]);
}

export function invalidFeatures(forms: Forms): SourceFeature[] {
  const from = (generate: typeof badTokens) => (random: Chooser) => generate(random, forms);
  return [
    feature("bad-tokens", "Text that is no token, and unknown words", from(badTokens)),
    feature("bad-operands", "Operands of the wrong number or kind, and wrong punctuation", (random) => [
      ...badOperands(random, forms),
      ...extraOperands(random, forms),
    ]),
    feature("bad-ranges", "Registers and numbers one step out of range, or far enough to wrap", from(badRanges)),
    feature("bad-labels", "Labels undefined or defined twice", from(badLabels)),
    feature("bad-distances", "Branches to labels one word out of reach", from(badDistances)),
  ];
}
