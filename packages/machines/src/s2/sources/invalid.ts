import {
  breakable,
  breakableLine,
  type Chooser,
  feature,
  formNamed,
  inGroups,
  namer,
  pastLimits,
  refusals,
  type SourceFeature,
  withExtraOperand,
} from "../../test-sources/index.ts";
import type { Form } from "../forms.ts";
import { CONDITIONS } from "../state.ts";
import { anyRegister, anyValue, type Forms, filler, line, plain, WORD, writer } from "./language.ts";

function anyOperation(random: Chooser, forms: Forms, format: Form["format"]): Form {
  return random.pick(inGroups(forms, "arithmetic", "logic").filter((form) => form.format === format));
}

function badSyntax(random: Chooser, forms: Forms) {
  const [write, r] = [writer(random), () => anyRegister(random)];
  const [registers, immediate] = [anyOperation(random, forms, "x"), anyOperation(random, forms, "d")];
  return refusals([
    ".c",
    breakable(write.one(registers), {
      "an unknown mnemonic": write.one(registers).replace(" ", "q "),
      "an unknown meta command": ".q",
      "too few operands": `${registers.mnemonic} ${r()} ${r()}`,
      "too many operands": `${write.one(registers)} ${r()}`,
      "a number for a register": write.withOperand(registers, 0, random.integer(1, 31)),
    }),
    breakable(write.one(immediate), {
      "an immediate with no #": write.one(immediate).replace("#", ""),
      "@ in place of #": write.one(immediate).replace("#", "@"),
      "a register after #": write.one(immediate, r()),
      "a letter in a number": write.one(immediate, "12z"),
    }),
    breakable(`st 5 ${r()}`, { "a store to an immediate": `st #5 ${r()}` }),
    breakable(`ld ${r()} @5 ${r()}`, {
      "a displacement with no base register": `ld ${r()} @5`,
      "two registers with no +": `ld ${r()} ${r()} ${r()}`,
    }),
    breakable("jmp always 5", { "an unknown condition": "jmp never 5", "a jump to a register": `jmp always ${r()}` }),
    ".e",
  ]);
}

function extraOperands(random: Chooser) {
  const r = anyRegister(random);
  const statements = [`ld ${r} #5`, `st 5 ${r}`, `shl ${r} ${r}`, "jmp always 5", `jr ${r}`, `trap 0 ${r}`];
  return refusals([".c", ...withExtraOperand(statements, " r1"), ".e"]);
}

function badStructure(random: Chooser) {
  const [at, value] = [random.integer(10, 9999), () => anyValue(random)];
  return [
    ...refusals([
      breakableLine(";; Nothing but comments may come first.", {
        "an instruction before the first section": plain(filler(random)),
        "data before the first section": plain(String(value())),
      }),
      ".c",
      plain(filler(random)),
      ".e",
      breakableLine(";; Nor may anything else come last.", { "an instruction after .e": plain(filler(random)) }),
    ]),
    ...refusals([
      `.a ${at}`,
      `.w ${value()} ${value()}`,
      ".c",
      `.a ${at + 1}`,
      breakable(";; no word here", { "two words at one address": filler(random) }),
      breakableLine(".e", { "a source with no .e": ";; the end" }),
    ]),
  ];
}

function badRanges(random: Chooser, forms: Forms) {
  const write = writer(random);
  const limits = (what: string, form: Form, field: string) => {
    const index = form.operands.findIndex((operand) => operand.field === field);
    const { range = WORD } = form.operands[index] ?? {};
    return breakable(
      write.one(form),
      pastLimits(what, range, (value) => write.withOperand(form, index, value)),
    );
  };
  const named = (name: string) => formNamed(forms, name);
  const operation = anyOperation(random, forms, "x");
  return refusals([
    ".c",
    limits("a constant in ld", named("ld r1 #ads"), "ads"),
    limits("an address", named(random.pick(["ld r1 ads", "st ads r1", "jal"])), "ads"),
    limits("an immediate", anyOperation(random, forms, "d"), "disp"),
    limits("a displacement", named(random.pick(["ld r1 @disp r2", "st @disp r2 r1"])), "disp"),
    limits("a trap number", named("trap"), "num"),
    limits("the last field of xx", named("xx"), "xop"),
    breakable(write.one(operation), {
      "the register r32": write.withOperand(operation, random.integer(0, 2), "r32"),
      "32 as a register of xd": write.withOperand(named("xd"), random.integer(1, 2), 32),
      ...Object.fromEntries(
        inGroups(forms, "extended").map((form) => [`32 as the op of ${form.mnemonic}`, write.withOperand(form, 0, 32)]),
      ),
    }),
    breakable(".w 5", {
      ...pastLimits("a data word", WORD, (value) => `.w 5 ${value}`),
      "a number that is in range only when cut to 64 bits": `.w ${2n ** 64n + BigInt(random.integer(1, 99))}`,
    }),
    ".e",
  ]);
}

function badNames(random: Chooser, forms: Forms) {
  const name = namer(random);
  const [small, large, negative, other] = [name(), name(), name(), name()];
  const [first, second, missing, step] = [name(), name(), name(), filler(random)];
  return refusals([
    ".s",
    ...[`${small} ${random.integer(1, 30)}`, `${large} 32`, `${negative} -1`],
    breakableLine(`${other} 5`, {
      "a symbol defined twice": `${small} 5`,
      "a symbol with no value": other,
      "a symbol whose value is a name": `${other} ${small}`,
      "a symbol too large for a word": `${other} ${WORD.max + 1}`,
      "a symbol named like a register": `${anyRegister(random)} 5`,
    }),
    ".c",
    line(first, filler(random)),
    breakableLine(line(second, step), {
      "a label defined twice": line(first, step),
      "a label named like a symbol": line(small, step),
      "a label named like an operation": line(anyOperation(random, forms, "x").mnemonic, step),
      "a label named like another mnemonic": line(random.pick(inGroups(forms, "memory", "jumps")).mnemonic, step),
      "a label named like a condition": line(random.pick(CONDITIONS).name, step),
    }),
    breakable(`jmp always ${first}`, { "an undefined name in a jump": `jmp always ${missing}` }),
    breakable(`jr ${small}`, {
      "a label for a register": `jr ${first}`,
      "a symbol of 32 for a register": `jr ${large}`,
      "a negative symbol for a register": `jr ${negative}`,
    }),
    breakable(`.w ${first}`, { "an undefined name in data": `.w ${missing}` }),
    ".e",
  ]);
}

export function invalidFeatures(forms: Forms): SourceFeature[] {
  const from = (generate: typeof badSyntax) => (random: Chooser) => generate(random, forms);
  return [
    feature("bad-syntax", "Unknown words, and operands that match no form", (random) => [
      ...badSyntax(random, forms),
      ...extraOperands(random),
    ]),
    feature("bad-structure", "Content outside the sections, no `.e`, and two words at one address", badStructure),
    feature("bad-ranges", "Registers and values one step out of range", from(badRanges)),
    feature("bad-names", "Names undefined, defined twice, reserved or of the wrong kind", from(badNames)),
  ];
}
