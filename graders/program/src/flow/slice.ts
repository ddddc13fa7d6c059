import type { Assembly } from "@asmgrade/assembler";
import type { ObservedOutput } from "../core/observe.ts";
import type { Outcome } from "../core/outcome.ts";
import type { Cell } from "../core/start.ts";
import { copiedBy } from "./copies.ts";
import type { Read, RunRecord, Step, Write } from "./record.ts";

export const hasJumped = ({ next, target }: Step) => target !== next;

/** A jump, or a branch that was not taken: that reads something, and has no effect. */
function steers(step: Step, before: Step | undefined): boolean {
  const hasEffect = step.writes.length > 0 || step.outputLength > (before?.outputLength ?? 0);
  return hasJumped(step) || (step.reads.length > 0 && !hasEffect);
}

/** A branch whose way depends on what it reads. A jump to the address in a register is not one. */
export function isCondition(step: Step, { steps }: RunRecord, assembly: Assembly): boolean {
  const namesTarget = assembly.placementAt(step.address)?.form?.operands.some(({ kind }) => kind === "target");
  const tests = step.reads.some(({ value }) => namesTarget || value !== step.target);
  return tests && step.writes.length === 0 && steers(step, steps[step.index - 1]);
}

export function lastWriteTo(record: RunRecord, { register, address }: Cell): Write | undefined {
  return register === undefined ? record.lastToAddress.get(address) : record.lastToRegister[register];
}

/** How many bytes of an output are right, by the expected one that it is closest to. */
export function rightBytes({ expected, actual }: ObservedOutput): number {
  const firstWrong = expected.map((bytes) => actual.findIndex((byte, index) => byte !== bytes[index]));
  return Math.max(...firstWrong.map((index) => (index < 0 ? actual.length : index)));
}

function firstWrongOutput({ steps }: RunRecord, { output }: Outcome): Step | undefined {
  const right = output?.matches === false ? rightBytes(output) : undefined;
  return right === undefined ? undefined : steps.find(({ outputLength }) => outputLength > right);
}

/** The steps that `starts` depend on, themselves included, nearest first. */
function dependencies(starts: readonly Step[], control: readonly (Step | undefined)[]): Step[] {
  const found = new Set(starts);
  for (const step of found) {
    for (const { source } of step.reads) if (source) found.add(source.step);
    const steering = control[step.index];
    if (steering) found.add(steering);
  }
  return [...found];
}

/**
 * The steps that a failure depends on, nearest first. A step depends on those whose values it reads, and on the last
 * jump or branch before it. So every earlier branch counts, as any may have skipped a write that was due.
 */
export function sliceOf(record: RunRecord, outcome: Outcome): Step[] {
  const { steps } = record;
  const control: (Step | undefined)[] = [undefined];
  for (const step of steps) control.push(steers(step, steps[step.index - 1]) ? step : control[step.index]);
  const ending = control[steps.length];
  const slice = (starts: (Step | undefined)[]) =>
    dependencies(
      starts.filter((step) => step !== undefined),
      control,
    );
  if (outcome.endedBadly) return slice([steps.at(-1), ending]);

  const wrong = [...outcome.values.filter(({ matches }) => !matches), ...outcome.violations];
  const cells = wrong.flatMap(({ cell }) => cell ?? []);
  const writers = cells.map((cell) => lastWriteTo(record, cell)?.step);
  const output = firstWrongOutput(record, outcome);
  // A word that nothing wrote may be the one that some store was meant for.
  const isMissed = cells.some(({ address }, index) => address !== undefined && !writers[index]);
  const stores = isMissed ? steps.filter(({ writes }) => writes.some(({ address }) => address !== undefined)) : [];
  return slice([...writers, output, output && wrong.length === 0 ? undefined : ending, ...stores.reverse()]);
}

/** The reads that make a step's value. An address only says where, unless it picks an item of the input. */
function valueReads(step: Step, byte: number | undefined): readonly Read[] {
  const [write] = step.writes;
  const read = write ? copiedBy(write) : step.reads.findLast(({ value }) => value % 256 === byte);
  return read && (read.source || read.register !== undefined) ? [read] : step.reads;
}

/** The nearest `count` lines that the value which a step wrote came through. `byte` is for a step that printed. */
export function linesBehind(start: Step, count: number, byte?: number): number[] {
  const found = new Set([start]);
  const lines = new Set<number>();
  for (const step of found) {
    if (step.line !== undefined && lines.add(step.line).size === count) break;
    for (const { source } of valueReads(step, byte)) if (source) found.add(source.step);
  }
  return [...lines];
}
