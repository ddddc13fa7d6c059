import type { Memory } from "./memory.ts";
import { WRITTEN } from "./pages.ts";

/** Up to four bytes of memory as they once were, and which were written, for a quick test of whether an instruction is still there. */
export interface Snapshot {
  /** Into the arrays' views. */
  unitsOffset: number;
  marksOffset: number;
  /** The bits that count, of the 32 at each offset. */
  unitsMask: number;
  marksMask: number;
  bits: number;
  marks: number;
  /** Of the bytes that follow. */
  rest: Snapshot | undefined;
}

const lowBytes = (count: number) => -1 >>> (32 - 8 * count);

export function snapshot(memory: Memory, index: number, count: number): Snapshot {
  const unitBytes = memory.units.BYTES_PER_ELEMENT;
  const taken = Math.min(count, 4 / unitBytes);
  const unitsMask = lowBytes(taken * unitBytes) | 0;
  const marksMask = lowBytes(taken) & (WRITTEN * 0x01010101);
  return {
    unitsOffset: index * unitBytes,
    marksOffset: index,
    unitsMask,
    marksMask,
    bits: memory.unitsView.getInt32(index * unitBytes, true) & unitsMask,
    marks: memory.marksView.getInt32(index, true) & marksMask,
    rest: taken < count ? snapshot(memory, index + taken, count - taken) : undefined,
  };
}

export function isUnchanged({ unitsView, marksView }: Memory, whole: Snapshot): boolean {
  for (let part: Snapshot | undefined = whole; part; part = part.rest) {
    if ((unitsView.getInt32(part.unitsOffset, true) & part.unitsMask) !== part.bits) return false;
    if ((marksView.getInt32(part.marksOffset, true) & part.marksMask) !== part.marks) return false;
  }
  return true;
}
