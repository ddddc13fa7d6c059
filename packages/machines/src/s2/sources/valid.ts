import type { Operand } from "@asmgrade/assembler";
import {
  type Chooser,
  crossReferences,
  dealer,
  edges,
  feature,
  formNamed,
  hasOnlyRegisters,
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
import { CONDITIONS, TRAP_NAMES } from "../state.ts";
import { anyRegister, anyValue, type Forms, filler, LAST_ADDRESS, line, plain, WORD, writer } from "./language.ts";

const OPERATIONS = ["arithmetic", "logic", "shifts"];

const code = (name: string, statements: readonly string[]) => valid(name, [".c", ...statements.map(plain), ".e"]);

function valuesFor(random: Chooser) {
  return ({ field, range }: Operand) => {
    if (field === "cond") return CONDITIONS.map(({ name }) => name);
    return [...edges(random, range), ...(field === "num" ? TRAP_NAMES : [])];
  };
}

function sweep(random: Chooser, name: string, forms: Forms) {
  return code(name, writer(random).sweep(forms, valuesFor(random)));
}

function operations(random: Chooser, forms: Forms) {
  const all = inGroups(forms, ...OPERATIONS);
  const immediates = all.filter((form) => !hasOnlyRegisters(form));
  return [
    sweep(random, "Operations on registers", all.filter(hasOnlyRegisters)),
    sweep(random, "Operations with immediates", immediates),
  ];
}

function memory(random: Chooser, forms: Forms) {
  const named = (name: string) => inGroups(forms, "memory").filter(({ mnemonic }) => mnemonic === name);
  return [sweep(random, "Loads in every mode", named("ld")), sweep(random, "Stores in every mode", named("st"))];
}

/** Also takes any instruction that an assignment adds. */
function control(random: Chooser, forms: Forms) {
  const others = forms.filter(({ group }) => ![...OPERATIONS, "memory", "extended"].includes(group));
  return [sweep(random, "Jumps and traps", others)];
}

function extended(random: Chooser, forms: Forms) {
  const bareOrNamed = (number: number) => `${random.pick(["", "r"])}${number}`;
  const raw = inGroups(forms, "extended");
  return [code("xl, xd and xx", writer(random, bareOrNamed).sweep(raw, valuesFor(random)))];
}

function data(random: Chooser) {
  const values = (count: number) => times(count, () => anyValue(random)).join(" ");
  return [
    valid("Data words", [
      ".w",
      ...edges(random, WORD).map(String).map(plain),
      plain(values(40)),
      ".c",
      plain(filler(random)),
      `.w ${values(2)}`,
      plain(values(1)),
      ".e",
    ]),
  ];
}

/** Writes, in turn, an instruction of each kind that takes a value. */
function valueUser(random: Chooser, forms: Forms): (value: string) => string {
  const write = writer(random);
  const names = ["ld r1 ads", "ld r1 #ads", "ld r1 @disp r2", "st ads r1", "jal", "add r1 r2 #disp"];
  const user = dealer(random, [
    ...names.map((name) => (value: string) => write.neutral(formNamed(forms, name), value)),
    (value: string) => `jmp always ${value}`,
  ]);
  return (value) => user()(value);
}

function labels(random: Chooser, forms: Forms) {
  const name = namer(random);
  const [cased, table, inner, after, end] = [name(), name(), name(), name(), name()];
  const tricky = [cased, cased.toUpperCase(), "x", "adder", "r2d2", `_${name()}_`, ...lookalikes(name)];
  const syntax = { line, use: valueUser(random, forms), filler: () => filler(random) };
  return [
    valid("Labels in code", [".c", ...crossReferences(random, tricky, syntax), ".e"]),
    valid("Labels in data", [
      line(table, `.w ${anyValue(random)} ${after} ${end}`),
      line(inner, `${table} ${anyValue(random)}`),
      line(after, ""),
      plain(`${inner} ${after}`),
      ".c",
      plain(`jmp always ${after}`),
      line(end, ""),
      ".e",
    ]),
  ];
}

function symbols(random: Chooser, forms: Forms) {
  const [name, use] = [namer(random), valueUser(random, forms)];
  const [low, high, middle, negative, later] = [name(), name(), name(), name(), name()];
  const words = edges(random, WORD).map((value) => ({ name: name(), value }));
  return [
    valid("Symbols as values and registers", [
      ".s",
      ...[`${low} 0`, `${high} 31`, `${middle} ${random.integer(1, 30)}`, `${negative} -${anyValue(random)}`],
      ...words.map((word) => `${word.name} ${word.value}`),
      ".c",
      ...[negative, later, middle, low, high, negative, later].map(use).map(plain),
      plain(`add ${low} ${high} ${high}`),
      plain(`ld ${high} @${negative} ${high}`),
      plain(`st +${later} ${later} ${later}`),
      plain(`trap ${middle} ${later}`),
      plain(`xx ${middle} ${low} ${high} ${later} ${middle}`),
      `.w ${words.map((word) => word.name).join(" ")}`,
      ".s",
      `${later} ${random.integer(1, 30)}`,
      ".e",
    ]),
  ];
}

function origins(random: Chooser) {
  const name = namer(random);
  const [first, second, last] = [name(), name(), name()];
  const [low, high] = [random.integer(10, 99), random.integer(1000, 60000)];
  return [
    valid("Addresses forwards and backwards", [
      `.a ${high}`,
      ".c",
      line(first, `jmp always ${second}`),
      `.a ${high + 1}`,
      plain(filler(random)),
      `.a ${high + 100}`,
      `.a ${low}`,
      line(second, `jmp always ${first}`),
      ".w",
      ".a 0",
      plain(last),
      `.a ${LAST_ADDRESS}`,
      line(last, String(anyValue(random))),
      ".e",
    ]),
  ];
}

function spacing(random: Chooser) {
  const [r, label] = [anyRegister(random), namer(random)()];
  return [
    valid("Comments and spacing", [
      "",
      `;;${printableText(random)}`,
      "\t.c\t;; not .w",
      `add ${r} ${r} ${r}`,
      `\tadd\t${r}\t${r}\t#${anyValue(random)}\t`,
      " \t ",
      `  ;; :${label} jr ${r}`,
      `   :${label}   jr   ${r}   ;; one ;; two`,
      `jmp always ${label} ;; ${longRemark(random)}`,
      `  .w  ${anyValue(random)}\t${anyValue(random)} ;; 3 4`,
      `${anyValue(random)} ;;`,
      " .e ;; the end",
      "",
      ";; Comments may follow it.",
    ]),
  ];
}

function many(random: Chooser) {
  const lines = manyLabels(random, namer(random), { line, use: (label) => `jmp always ${label}` });
  return [valid("Hundreds of labels", [".c", ...lines, ".e"])];
}

export function validFeatures(forms: Forms): SourceFeature[] {
  const from = (generate: typeof operations) => (random: Chooser) => generate(random, forms);
  return [
    feature("operations", "Arithmetic, logic and shifts, with registers and immediates", from(operations)),
    feature("memory", "`ld` and `st` in every addressing mode", from(memory)),
    feature("control", "Jumps on every condition, traps, and any added instruction", from(control)),
    feature("extended", "`xl`, `xd` and `xx`", from(extended)),
    feature("data", "`.w` with one value a line or many, up to their limits", data),
    feature("labels", "Labels in code and data", from(labels)),
    feature("symbols", "Names from `.s` as values and as registers", from(symbols)),
    feature("origins", "`.a` forwards, backwards and within sections", origins),
    feature("many-labels", "300 labels", many),
    feature("spacing", "Comments, blank lines, tabs and spaces", spacing),
  ];
}
