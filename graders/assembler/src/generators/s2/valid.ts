import type { Operand } from "@asmgrade/assembler";
import type { Random } from "@asmgrade/harness/random";
import { CONDITIONS, TRAP_NAMES } from "@asmgrade/machines/s2";
import { inGroups, minor, shuffledCycle, times } from "@asmgrade/native-grading/features";
import { formNamed, hasOnlyRegisters } from "../common/instruction-writer.ts";
import { Constants, crossReferences, lookalikes, namer } from "../common/labels.ts";
import { everyOperand, type Slot } from "../common/shapes.ts";
import { valid } from "../common/sources.ts";
import { edges } from "../common/values.ts";
import {
  anyValue,
  type Forms,
  filler,
  LAST_ADDRESS,
  line,
  plain,
  shapesFor,
  symbol,
  WORD,
  writer,
} from "./language.ts";

const OPERATIONS = ["arithmetic", "logic", "shifts"];

const code = (name: string, statements: readonly string[]) => valid(name, [".c", ...statements.map(plain), ".e"]);

function valuesFor(random: Random) {
  return ({ field, range }: Operand) => {
    if (field === "cond") return CONDITIONS.map(({ name }) => name);
    return [...edges(random, range), ...(field === "num" ? TRAP_NAMES : [])];
  };
}

function sweep(random: Random, name: string, forms: Forms) {
  return code(name, writer(random).sweep(forms, valuesFor(random)));
}

export function operations(random: Random, forms: Forms) {
  const all = inGroups(forms, ...OPERATIONS);
  const immediates = all.filter((form) => !hasOnlyRegisters(form));
  return [
    sweep(random, "Operations on registers", all.filter(hasOnlyRegisters)),
    sweep(random, "Operations with immediates", immediates),
  ];
}

export function memory(random: Random, forms: Forms) {
  const named = (name: string) => inGroups(forms, "memory").filter(({ mnemonic }) => mnemonic === name);
  return [sweep(random, "Loads in every mode", named("ld")), sweep(random, "Stores in every mode", named("st"))];
}

/** Also takes any instruction that an assignment adds. */
export function control(random: Random, forms: Forms) {
  const others = forms.filter(({ group }) => ![...OPERATIONS, "memory", "extended"].includes(group));
  return [sweep(random, "Jumps and traps", others)];
}

export function extended(random: Random, forms: Forms) {
  const bareOrNamed = (number: number) => `${random.pick(["", "r"])}${number}`;
  const raw = inGroups(forms, "extended");
  const ends = everyOperand(
    shapesFor(random, raw).filter(({ part }) => part === "extended"),
    ({ kind }) => (kind === "register" ? [0, 31, "r0", "r31"] : []),
  );
  return [code("xl, xd and xx", [...writer(random, bareOrNamed).sweep(raw, valuesFor(random)), ...ends])];
}

export function data(random: Random) {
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
function valueUser(random: Random, forms: Forms): (value: string) => string {
  const write = writer(random);
  const names = ["ld r1 ads", "ld r1 #ads", "ld r1 @disp r2", "st ads r1", "jal", "add r1 r2 #disp"];
  const user = shuffledCycle(random, [
    ...names.map((name) => (value: string) => write.neutral(formNamed(forms, name), value)),
    (value: string) => `jmp always ${value}`,
  ]);
  return (value) => user()(value);
}

/** Each end of each range that a name can reach, by one defined before its use and by one defined after. */
function namesEverywhere(random: Random, forms: Forms, kind: "Labels" | "Symbols") {
  const names = new Constants(namer(random));
  const values = ({ kind: slot, range }: Slot) => {
    if (kind === "Labels") return range ? [0, Math.min(range.max, LAST_ADDRESS)] : [];
    return range ? [range.min, range.max] : slot === "register" ? [0, 31] : [];
  };
  // With one name in all its registers, an instruction does not show them swapped.
  const uses = shapesFor(random, forms).flatMap((shape) =>
    shape.mnemonics.flatMap((mnemonic) =>
      times(4, (turn) => {
        const named = (slot: Slot) => values(slot).flatMap((value) => names.namesFor(value))[turn] ?? slot.text;
        return shape.write(mnemonic, shape.slots.map(named));
      }),
    ),
  );
  const define = kind === "Labels" ? (name: string, at: number) => [`.a ${at}`, line(name, "")] : symbol;
  const [section, [before, after]] = [kind === "Labels" ? ".c" : ".s", names.definitions(define)];
  const body = [".c", ...(kind === "Labels" ? [".a 0"] : []), ...uses.map(plain)];
  return minor(valid(`${kind} in every operand`, [section, ...before, ...body, section, ...after, ".e"]));
}

export function labels(random: Random, forms: Forms) {
  const name = namer(random);
  const [cased, table, inner, after, end] = [name(), name(), name(), name(), name()];
  const tricky = [
    cased,
    cased.toUpperCase(),
    "x",
    "adder",
    "r2d2",
    "r",
    "_",
    "e",
    "equal",
    "stopped",
    `_${name()}_`,
    ...lookalikes(name),
  ];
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
    namesEverywhere(random, forms, "Labels"),
  ];
}

export function symbols(random: Random, forms: Forms) {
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
    namesEverywhere(random, forms, "Symbols"),
  ];
}

export function origins(random: Random) {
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
      ".s",
      `.a ${low + 1}`,
      symbol(name(), 1),
      ".w",
      plain(first),
      ".a 0",
      plain(last),
      `.a ${LAST_ADDRESS}`,
      line(last, String(anyValue(random))),
      `.a ${high}`,
      ".e",
    ]),
  ];
}
