import type { Read, RunRecord, Step, Write } from "./record.ts";

export const loadOf = ({ reads }: Step) => reads.findLast(({ address }) => address !== undefined);
export const storeOf = ({ writes }: Step) => writes.find(({ address }) => address !== undefined);

/** The read whose value a load, a store or a move passes on. Values decide, as no machine says which is which. */
export function copiedBy({ step, register, value }: Write): Read | undefined {
  const { reads } = step;
  if (register === undefined) return reads.findLast((read) => read.register !== undefined && read.value === value);
  // Any later write is a flag, which may equal the operand by chance.
  if (step.writes[0]?.register !== register) return undefined;
  const load = loadOf(step);
  if (load) return load.value === value ? load : undefined;
  const [read] = reads;
  if (read?.value !== value || reads.some((other) => other.register !== read.register)) return undefined;
  return isClearing(read) ? undefined : read;
}

/** The register that a plain load or store takes its address from, if any. */
export function baseOf(step: Step): number | undefined {
  const store = storeOf(step);
  const data = store && copiedBy(store);
  return step.reads.find((read) => read.register !== undefined && read !== data)?.register;
}

/** Whether a step gives 0 from this register alone, as `xor r1, r1` and `andi 0, r1` do. */
export function isClearing({ step: { reads, writes }, register }: Read): boolean {
  const [write] = writes;
  if (write?.register === undefined || write.value !== 0) return false;
  return reads.every((read) => read.register === register) && (reads.length > 1 || write.register === register);
}

/** Of items in the order of their steps, the last whose step's index is less than `index`. */
export function lastBefore<Item>(items: readonly Item[], index: number, indexOf: (item: Item) => number) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (indexOf(items[middle] as Item) < index) low = middle + 1;
    else high = middle;
  }
  return items[low - 1];
}

/** Follows the values of one run back through copies, saves and restores. */
export class Copies {
  private readonly firstReads = new Map<Write, Read>();
  private readonly writesByRegister: Write[][];

  constructor(private readonly record: RunRecord) {
    this.writesByRegister = record.initial.map(() => []);
    for (const { writes } of record.steps) {
      for (const write of writes) {
        if (write.register !== undefined) this.writesByRegister[write.register]?.push(write);
        const read = copiedBy(write);
        if (read) this.firstReads.set(write, this.firstRead(read));
      }
    }
  }

  /** The first read of the value that this one sees. Its source, if it has one, is what made the value. */
  firstRead(read: Read): Read {
    return (read.source && this.firstReads.get(read.source)) ?? read;
  }

  /** The last write to a register before the step of this index. */
  writeBefore(register: number, index: number): Write | undefined {
    return lastBefore(this.writesByRegister[register] ?? [], index, ({ step }) => step.index);
  }

  valueBefore(register: number, index: number): number {
    return this.writeBefore(register, index)?.value ?? this.record.initial[register] ?? 0;
  }
}
