import { type Behaviour, behavioursOf } from "./behaviour.ts";
import { bodiesOf } from "./layout.ts";
import type { Run } from "./runs.ts";
import type { Instruction, Source } from "./source.ts";
import { valuesIn } from "./vocabulary.ts";

/**
 * Things that a person seldom writes on purpose, each with its weight. A slip tends to make some, the repair that
 * undoes it takes them away, and a repair that only makes up for it leaves them or adds more.
 */
const WEIGHTS = {
  unreached: 1.5,
  unusedResult: 1.5,
  unsetValue: 2,
  unusedName: 1.5,
  oneWayBranch: 1,
  noChange: 0.5,
  saidTwice: 1,
  stuckPointer: 0.25,
  strayRead: 1,
  codeAsData: 4,
};

export interface Oddity {
  kind: keyof typeof WEIGHTS;
  /** In the student's file. */
  line: number;
  /** Those that it wrote and nothing read, read with no value, or tested in vain. */
  registers?: readonly number[];
}

export const weightOf = (oddities: readonly Oddity[]) => oddities.reduce((total, { kind }) => total + WEIGHTS[kind], 0);

/** Those that an edit of some lines brought in. What a line does when it is first reached is no doing of the edit's. */
export function addedBy(lines: readonly number[], before: readonly Oddity[], after: readonly Oddity[]): Oddity[] {
  const old = new Set(before.map(({ kind, line }) => `${kind} ${line}`));
  return after.filter(
    ({ kind, line }) => !old.has(`${kind} ${line}`) && (lines.includes(line) || !old.has(`unreached ${line}`)),
  );
}

function odditiesIn(
  { program }: Source,
  { number: line, template }: Instruction,
  behaviour: Behaviour,
  runs: number,
): Oddity[] {
  const { hasEffect, inputs, addresses, visits, hasChanged, hasRead, hasJumped, hasGoneOn, written, readUnset } =
    behaviour;
  const { jumps } = template.effects;
  const isUseful = behaviour.isUseful && (hasEffect || jumps !== "never");
  const isOneWay = jumps === "sometimes" && (!hasJumped || (hasRead && !hasGoneOn));
  const isStuck = addresses.size === 1 && written.size > 0 && inputs.size > 0 && visits > runs;
  const found: (Oddity | false)[] = [
    !isUseful && { kind: "unusedResult", line, registers: behaviour.isRead ? [] : [...written] },
    isUseful && !hasChanged && { kind: "noChange", line },
    readUnset.size > 0 && { kind: "unsetValue", line, registers: [...readUnset] },
    [...addresses].some((at) => program.assembly.placementAt(at)?.kind === "instruction") && {
      kind: "codeAsData",
      line,
    },
    [...behaviour.unsetAddresses].some((at) => !program.assembly.placementAt(at)) && { kind: "strayRead", line },
    isStuck && { kind: "stuckPointer", line, registers: [...inputs] },
    isOneWay && { kind: "oneWayBranch", line, registers: [...inputs] },
  ];
  return found.filter((oddity) => oddity !== false);
}

const textOf = (instruction: Instruction | undefined) => instruction && bodiesOf(instruction).join().replace(/\s/g, "");

export function odditiesOf(source: Source, runs: readonly Run[], namedByTests: ReadonlySet<string>): Oddity[] {
  const { program, instructions, others } = source;
  const behaviours = behavioursOf(runs, program.machine.geometry.unitsPerWord);
  const stops = new Set(runs.map(({ outcome }) => outcome.ending?.pc));
  const ofCode = instructions.flatMap((instruction): Oddity[] => {
    const behaviour = behaviours.get(instruction.number);
    if (behaviour) return odditiesIn(source, instruction, behaviour, runs.length);
    return stops.has(instruction.address) ? [] : [{ kind: "unreached", line: instruction.number }];
  });
  const operands = [...instructions, ...others].flatMap((line) => [
    ...valuesIn(line),
    ...line.slots.map(({ token }) => token),
  ]);
  const named = new Set([...namedByTests, ...operands.map(({ text }) => text)]);
  const unnamed = [...program.assembly.symbols.values()].filter(({ name }) => !named.has(name));
  const twice = instructions.filter(
    (each, index) => each.labelled.length === 0 && textOf(each) === textOf(instructions[index - 1]),
  );
  const all = [
    ...ofCode,
    ...twice.map(({ number }): Oddity => ({ kind: "saidTwice", line: number })),
    ...unnamed.map(({ span }): Oddity => ({ kind: "unusedName", line: span.line })),
  ];
  return all.map((oddity) => ({ ...oddity, line: source.originOf(oddity.line) }));
}
