import type { Random } from "@asmgrade/harness/random";
import { GEOMETRY, WORD } from "@asmgrade/machines/reptile";
import { inGroups, minor, shuffledCycle, times } from "@asmgrade/native-grading/features";
import { formNamed } from "../common/instruction-writer.ts";
import { crossReferences, lookalikes, namer } from "../common/labels.ts";
import { columns } from "../common/sources.ts";
import { edges, everyHexDigit, hexEdges } from "../common/values.ts";
import { filler, type Language, ldi, plain, program, variable, writer } from "./language.ts";

const numbers = (random: Random) => [
  ...edges(random, WORD),
  ...hexEdges(random, WORD.max),
  ...everyHexDigit(random, 4),
  "0x000000001f",
];

/** A form at a time, so that each has every register in each of its fields. */
function sweeps(random: Random, name: string, forms: Language["forms"]) {
  const lines = forms.flatMap((form) => writer(random).sweep([form]));
  return program(name, lines.map(plain));
}

export function operations(random: Random, { alu }: Language) {
  const hasTwoSources = ({ operands }: Language["alu"][number]) => operands.length === 3;
  const unary = alu.filter((form) => !hasTwoSources(form));
  return [
    sweeps(random, "Operations with two sources", alu.filter(hasTwoSources)),
    sweeps(random, "Operations with one source", unary),
  ];
}

export const memory = (random: Random, { forms }: Language) => [sweeps(random, "ld and st", inGroups(forms, "memory"))];

export function immediates(random: Random, { forms }: Language) {
  const lines = writer(random).sweep([formNamed(forms, "ldi")], () => numbers(random));
  return [program("ldi with numbers", lines.map(plain))];
}

export function jumps(random: Random, language: Language) {
  const [write, name, form] = [writer(random), namer(random), shuffledCycle(random, language.jumps)];
  const use = (label: string) => write.one(form(), label);
  const [indented, end] = [name(), name()];
  return [
    program("Jumps forwards and backwards", [
      plain(use(indented)),
      plain(`${indented} ${use(end)}`),
      ...crossReferences(random, times(4, name), { line: columns, use, filler: () => filler(random) }),
      ...language.jumps.flatMap((each) => {
        const [own, next] = [name(), name()];
        const to = (label: string) => write.one(each, label);
        return [columns(own, to(own)), plain(to(next)), columns(next, to(end)), plain(to(indented))];
      }),
      filler(random),
      end,
    ]),
  ];
}

export function labels(random: Random, language: Language) {
  const [write, name] = [writer(random), namer(random)];
  const cased = name();
  const tricky = [
    cased,
    cased.toUpperCase(),
    "x",
    "adder",
    "r2d2",
    "face",
    "data",
    "code",
    "space",
    "jz1",
    `${name()}_${name()}`,
    ...lookalikes(name),
  ];
  const jump = (label: string) => write.one(random.pick(language.jumps), label);
  return [
    program(
      "Labels in ldi",
      crossReferences(random, tricky, {
        line: columns,
        use: (label) => ldi(random, label),
        filler: () => filler(random),
      }),
    ),
    program(
      "Jumps over ldi",
      crossReferences(random, times(3, name), { line: columns, use: jump, filler: () => ldi(random, 1) }),
    ),
    minor(
      program("A label before every mnemonic", [
        ...language.forms.map((form, index) => columns(`at${index}`, write.neutral(form, `at${index}`))),
        ...write.sweep([formNamed(language.forms, "ldi")], () => ["at0", cased]).map(plain),
        cased,
      ]),
    ),
  ];
}

/** Declares the variables, and loads the address of each. */
function withVariables(random: Random, title: string, values: readonly (string | number)[]) {
  const name = namer(random);
  const names = [...lookalikes(name), "x", "X", "adder", "r2d2", "data", "space", "a_b"];
  const variables = values.map((value, index) => ({ name: names[index] ?? name(), value }));
  const code = [...random.shuffle(variables).map((each) => ldi(random, each.name)), filler(random)];
  return program(
    title,
    code.map(plain),
    variables.map((each) => variable(each.name, each.value)),
  );
}

export const variables = (random: Random) => [
  withVariables(random, "Variables of one word", ["", ...numbers(random), "", 1]),
];

export function space(random: Random, language: Language) {
  const [value, reserve] = [() => random.integer(1, 9999), (min: number) => language.space(random.integer(min, 19))];
  return [withVariables(random, "Reserved space", [reserve(10), value(), ".space 1", reserve(2), value(), reserve(2)])];
}

/** Offsets that need all twelve bits, in a program that fills the memory. */
export function fullMemory(random: Random, language: Language) {
  const [write, name, form] = [writer(random), namer(random), shuffledCycle(random, language.jumps)];
  const [top, bottom, last] = [name(), name(), name()];
  const loads = random.integer(1030, 1100);
  const code = [
    columns(top, write.one(form(), bottom)),
    ...times(loads, () => plain(ldi(random, last))),
    columns(bottom, write.one(form(), top)),
  ];
  const spare = GEOMETRY.size - (2 * loads + 2) - 1;
  const data = [variable(name(), language.space(spare)), variable(last, random.integer(1, 9999))];
  const fewLines = [variable(name(), language.space(GEOMETRY.size - 3)), variable(last, 1)];
  const step = plain(filler(random));
  return [
    program("Far jumps in a full memory", code, data),
    program("Variables that fill the memory", [step, step], fewLines),
    program("Variables that leave one word free", [step], fewLines),
    minor(program("One array that fills the memory", [step], [variable(last, language.space(GEOMETRY.size - 1))])),
  ];
}
