import type { Step, Write } from "../flow/record.ts";
import { hasJumped } from "../flow/slice.ts";
import type { Run } from "./runs.ts";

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
export class Behaviour {
  visits = 0;
  isUseful = false;
  hasChanged = false;
  hasEffect = false;
  /** Some step read what it wrote. */
  isRead = false;
  hasJumped = false;
  hasGoneOn = false;
  hasRead = false;
  readonly written = new Set<number>();
  /** For a branch, these include what the comparison before it read. */
  readonly inputs = new Set<number>();
  readonly addresses = new Set<number>();
  readonly unsetAddresses = new Set<number>();
  /** Memory counts as -1. */
  readonly readUnset = new Set<number>();

  note(step: Step, isUseful: boolean, hasOutput: boolean): void {
    const { reads, writes } = step;
    this.visits++;
    this.isUseful ||= isUseful;
    this.hasChanged ||=
      hasOutput ||
      hasJumped(step) ||
      writes.length === 0 ||
      writes.some(({ replaced, value }) => replaced?.value !== value);
    this.hasEffect ||= hasOutput || writes.length > 0;
    this.isRead ||= writes.some((write) => write.reads.length > 0);
    this.hasJumped ||= hasJumped(step);
    this.hasGoneOn ||= !hasJumped(step);
    for (const { register } of writes) if (register !== undefined) this.written.add(register);
    for (const { address } of [...reads, ...writes]) if (address !== undefined) this.addresses.add(address);
    for (const { address, isUnset } of reads) if (address !== undefined && isUnset) this.unsetAddresses.add(address);
    const compared = writes.length === 0 ? (reads[0]?.source?.step.reads ?? []) : [];
    for (const { register } of [...reads, ...compared]) if (register !== undefined) this.inputs.add(register);
    // An instruction that meets a register with itself, to clear it or to jump for sure, has no use for its value.
    if (reads.length === 2 && reads[0]?.register === reads[1]?.register && !writes[0]?.value) return;
    this.hasRead ||= reads.length > 0;
    const isSaved = (value: number) => writes.some((write) => write.address !== undefined && write.value === value);
    for (const { isUnset, register = -1, value } of reads) if (isUnset && !isSaved(value)) this.readUnset.add(register);
  }
}

/** By line. A step is useful if it jumps, writes output or a judged value, or feeds a useful step. */
export function behavioursOf(runs: readonly Run[], unitsPerWord: number): Map<number, Behaviour> {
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
