import type { InstructionForm } from "@asmgrade/assembler";
import type { Random } from "@asmgrade/harness/random";
import { WORD } from "@asmgrade/machines/reptile";
import {
  besideName,
  breakRules,
  columns,
  directive,
  namer,
  numberSlot,
  type Rule,
  type Setting,
  type Shape,
  type Slot,
  shapesOf,
} from "../common/index.ts";
import { filler, type Language, SPELLING, variable } from "./language.ts";

function traitsOf({ mnemonic, group, operands }: InstructionForm) {
  if (group === "jumps") return { name: "a jump", part: group };
  if (group === "memory" || group === "immediates") return { name: mnemonic, part: "loads and stores" };
  const counts = ["one register", "two registers", "three registers"];
  return { name: `an operation on ${counts[operands.length - 1]}`, part: "operations" };
}

/** The shapes of a source that has a variable and an array, and a label on each side of its statements. */
export function sceneOf(random: Random, { forms }: Language) {
  const name = namer(random);
  const [count, array, earlier, later, own, ownArray] = [name(), name(), name(), name(), name(), name()];
  const register: Slot = { kind: "register", text: String(random.integer(1, 3)) };
  const code = shapesOf(forms, SPELLING, traitsOf, ({ kind }): Slot => {
    if (kind === "register") return register;
    return kind === "target" ? { kind: "name", text: later } : numberSlot("an ldi", WORD);
  });
  const declared = (label: string, shape: Shape): Shape => ({ ...shape, line: (text) => variable(label, text) });
  const value = directive("a variable", "data", [numberSlot("a variable", WORD, { isLiteral: true })]);
  const data = [
    declared(own, { ...value, write: (_, operands) => operands.join(" ") }),
    declared(ownArray, directive(".space", "data", [{ kind: "number", text: "4", isLiteral: true }])),
  ];
  const step = filler(random);
  const top = [".data", variable(count, 5), variable(array, ".space 3")];
  const [start, end] = [[".code", columns(earlier, step)], [columns(later, step)]];
  const setting: Setting = {
    line: columns,
    spareLabel: name(),
    around: (part) => (part === "data" ? [top, [...start, ...end]] : [[...top, ...start], end]),
  };
  const namedLoads = besideName(
    code.filter(({ slots }) => slots.some(({ kind }) => kind === "number")),
    count,
  );
  const breaking = (shapes: readonly Shape[], ...rules: Rule[]) => breakRules(random, shapes, rules, setting);
  return { name, count, array, earlier, later, code, data, namedLoads, breaking };
}
