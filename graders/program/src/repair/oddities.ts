import type { Step, Write } from "../flow/record.ts";
import { hasJumped } from "../flow/slice.ts";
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
  codeAsData: 4,
};

export interface Oddity {
  kind: keyof typeof WEIGHTS;
  /** In the student's file. */
  line: number;
  /** Those that it wrote to no purpose, read with no value, or tested in vain. */
  registers?: readonly number[];
}

export const weightOf = (oddities: readonly Oddity[]) => oddities.reduce((total, { kind }) => total + WEIGHTS[kind], 0);

export function addedTo(before: readonly Oddity[], after: readonly Oddity[]): Oddity[] {
  return after.filter(({ kind, line }) => !before.some((old) => old.kind === kind && old.line === line));
}

/** The last writes to what the case checks, and those that put a register back for a subroutine's caller. */
function judgedWrites({ testCase, outcome, record }: Run, unitsPerWord: number): Set<Write | undefined> {
  const restoring = testCase.call
    ? record.lastToRegister.filter((write, at) => write?.value === record.initial[at])
    : [];
  const checked = outcome.values.flatMap(({ cell: { register, address } }) =>
    register === undefined
      ? Array.from({ length: unitsPerWord }, (_, offset) => record.lastToAddress.get(address + offset))
      : record.lastToRegister[register],
  );
  return new Set([...restoring, ...checked]);
}

/** What one line did over all the runs. */
class Behaviour {
  isUseful = false;
  hasChanged = false;
  hasEffect = false;
  hasJumped = false;
  hasGoneOn = false;
  hasRead = false;
  readonly written = new Set<number>();
  /** For a branch: the registers that it compares, or that the comparison before it did. */
  readonly tested = new Set<number>();
  readonly addresses = new Set<number>();
  /** Memory counts as -1. */
  readonly readUnset = new Set<number>();

  note(step: Step, isUseful: boolean, hasOutput: boolean): void {
    const { reads, writes } = step;
    this.isUseful ||= isUseful;
    this.hasChanged ||=
      hasOutput ||
      hasJumped(step) ||
      writes.length === 0 ||
      writes.some(({ replaced, value }) => replaced?.value !== value);
    this.hasEffect ||= hasOutput || writes.length > 0;
    this.hasJumped ||= hasJumped(step);
    this.hasGoneOn ||= !hasJumped(step);
    for (const { register } of writes) if (register !== undefined) this.written.add(register);
    for (const { address } of [...reads, ...writes]) if (address !== undefined) this.addresses.add(address);
    const compared = writes.length === 0 ? [...reads, ...(reads[0]?.source?.step.reads ?? [])] : [];
    for (const { register } of compared) if (register !== undefined) this.tested.add(register);
    // An instruction that meets a register with itself, to clear it or to jump for sure, has no use for its value.
    if (reads.length === 2 && reads[0]?.register === reads[1]?.register && !writes[0]?.value) return;
    this.hasRead ||= reads.length > 0;
    const isSaved = (value: number) => writes.some((write) => write.address !== undefined && write.value === value);
    for (const { isUnset, register = -1, value } of reads) if (isUnset && !isSaved(value)) this.readUnset.add(register);
  }
}

function behavioursOf(runs: readonly Run[], unitsPerWord: number): Map<number, Behaviour> {
  const byLine = new Map<number, Behaviour>();
  for (const run of runs) {
    const { steps } = run.record;
    const judged = judgedWrites(run, unitsPerWord);
    const useful = new Uint8Array(steps.length);
    for (const step of steps.toReversed()) {
      const { index, line = 0, writes } = step;
      const hasOutput = step.outputLength > (steps[index - 1]?.outputLength ?? 0);
      const hasActed = hasOutput || writes.length === 0 || hasJumped(step);
      const isUseful = hasActed || useful[index] === 1 || writes.some((write) => judged.has(write));
      if (isUseful) for (const { source } of step.reads) if (source) useful[source.step.index] = 1;
      const behaviour = byLine.get(line) ?? new Behaviour();
      byLine.set(line, behaviour);
      behaviour.note(step, isUseful, hasOutput);
    }
  }
  return byLine;
}

function odditiesIn({ program }: Source, { number: line, template }: Instruction, behaviour: Behaviour): Oddity[] {
  const { hasEffect, tested, hasChanged, hasRead, hasJumped, hasGoneOn, written, readUnset } = behaviour;
  const { jumps } = template.effects;
  const isUseful = behaviour.isUseful && (hasEffect || jumps !== "never");
  const isOneWay = jumps === "sometimes" && (!hasJumped || (hasRead && !hasGoneOn));
  const found: (Oddity | false)[] = [
    !isUseful && { kind: "unusedResult", line, registers: [...written] },
    isUseful && !hasChanged && { kind: "noChange", line },
    readUnset.size > 0 && { kind: "unsetValue", line, registers: [...readUnset] },
    [...behaviour.addresses].some((at) => program.assembly.placementAt(at)?.kind === "instruction") && {
      kind: "codeAsData",
      line,
    },
    isOneWay && { kind: "oneWayBranch", line, registers: [...tested] },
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
    if (behaviour) return odditiesIn(source, instruction, behaviour);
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
