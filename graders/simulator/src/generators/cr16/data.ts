import type { InstructionForm } from "@asmgrade/assembler";
import type { Random } from "@asmgrade/harness/random";
import { inGroups, type Limits, shuffledCycle, valuesIn } from "@asmgrade/native-grading/features";
import { byteEdges, FLAG_STATES, type Forms, type Language, RunPath, register, set, wordEdges } from "./parts.ts";

/** Clear of every address that the programs use for data. */
const straight = (random: Random, name: string, statements: readonly string[]) =>
  new RunPath(random.integer(0x2000, 0x3000)).add(...statements).program(name);

const takesRegister = ({ operands }: InstructionForm) => operands[0]?.kind === "register";
const anyValue = (random: Random) => random.integer(0x101, 0xfeff);

/** The form on r3, which holds each of `values` in turn, with each of `operands`. */
function crossed(form: InstructionForm, values: readonly number[], operands: readonly number[]): string[] {
  return operands.flatMap((operand) => [
    ...(takesRegister(form) ? set(1, operand) : []),
    ...values.flatMap((value) => [...set(3, value), `${form.mnemonic} ${takesRegister(form) ? "r1" : operand}, r3`]),
  ]);
}

/** Each form with each register in each field, and with one register in both. */
function everyRegister(random: Random, forms: Forms, registers: Limits, small: boolean) {
  const operand = () => (small ? random.integer(1, 7) : anyValue(random));
  return forms.flatMap((form) =>
    valuesIn(registers).flatMap((own) => {
      const other = (own + 5) % (registers.max + 1);
      const on = (source: string | number) => `${form.mnemonic} ${source}, ${register(own)}`;
      if (!takesRegister(form)) return [...set(own, anyValue(random)), on(random.integer(1, 7))];
      return [
        ...set(own, anyValue(random)),
        ...set(other, operand()),
        on(register(other)),
        ...set(own, operand()),
        on(register(own)),
      ];
    }),
  );
}

function operations(random: Random, { table, registers }: Language, group: string, values: readonly number[]) {
  const forms = inGroups(table, group);
  const edges = forms.flatMap((form) =>
    crossed(form, values, takesRegister(form) ? wordEdges(random) : byteEdges(random)),
  );
  return straight(random, `Every edge and register: ${group}`, [
    ...edges,
    ...everyRegister(random, forms, registers, false),
  ]);
}

/** Each form in each state of the flags. The operands are plain, as this is not a test of results. */
function inEveryState(random: Random, name: string, statementsFor: () => string[][]) {
  const statements = FLAG_STATES.flatMap(({ setUp }) => statementsFor().flatMap((each) => [...setUp, ...each]));
  return straight(random, name, statements);
}

function flags(random: Random, forms: Forms) {
  const [value, byte] = [shuffledCycle(random, wordEdges(random)), shuffledCycle(random, byteEdges(random))];
  const written = (form: InstructionForm) => crossed(form, [value()], [takesRegister(form) ? value() : byte()]);
  const others = inGroups(forms, "moves", "logic", "shifts", "memory");
  const kept = (form: InstructionForm) => [...set(3, 2), `${form.mnemonic} ${takesRegister(form) ? "r3" : 1}, r3`];
  return inEveryState(random, "Flags written and kept, from every state", () => [
    ...inGroups(forms, "arithmetic").map(written),
    others.flatMap(kept),
  ]);
}

export const moves = (random: Random, language: Language) => [
  operations(random, language, "moves", [anyValue(random)]),
];
export const logic = (random: Random, language: Language) => [operations(random, language, "logic", wordEdges(random))];
export const arithmetic = (random: Random, language: Language) => [
  operations(random, language, "arithmetic", wordEdges(random)),
  flags(random, language.table),
];

export function shifts(random: Random, { table, registers }: Language) {
  const forms = inGroups(table, "shifts");
  // The far counts are small ones if they are cut to 5, 6 or 8 bits.
  const far = [31, 32, 33, 65, 255, 256, 257, 0x7fff].flatMap((count) => [count, -count]);
  const counts = [...valuesIn({ min: -17, max: 17 }), ...far, 0x8000];
  const values = [0xffff, 0x8001, random.integer(0x4000, 0x7fff)];
  const edges = forms.flatMap((form) =>
    crossed(form, values, takesRegister(form) ? counts : valuesIn({ min: 0, max: 31 })),
  );
  return [
    straight(random, "Every count and register: shifts", [...edges, ...everyRegister(random, forms, registers, true)]),
  ];
}

export function memory(random: Random, { registers }: Language) {
  // Some are one address if they are cut to 8, 12 or 15 bits.
  const addresses = [0, 1, 0xff, 0x100, 0x1000, 0x7fff, 0x8000, 0x8001, 0xfffe, 0xffff];
  const value = shuffledCycle(random, wordEdges(random).slice(1));
  const loads = addresses.flatMap((address) => [...set(1, address), ...set(2, 7), "load r2, r1"]);
  const stores = (stored: () => number) =>
    addresses.flatMap((at) => [...set(1, at), ...set(2, stored()), "stor r2, r1"]);
  const byRegister = valuesIn(registers).flatMap((number) => {
    const other = (number + 5) % (registers.max + 1);
    const [pointer, data] = [register(number), register(other)];
    return [
      ...[...set(number, random.integer(0x9000, 0xf000)), ...set(other, anyValue(random))],
      ...[`stor ${data}, ${pointer}`, ...set(other, 0), `load ${data}, ${pointer}`],
      ...[`stor ${pointer}, ${pointer}`, `load ${data}, ${pointer}`, ...set(other, 9), `stor ${data}, ${pointer}`],
      `load ${pointer}, ${pointer}`,
    ];
  });
  const statements = [...loads, ...stores(value), ...loads, ...stores(() => 0), ...loads, ...byRegister];
  return [straight(random, "Every edge and register: memory", statements)];
}
