import { type Memory, WRITTEN } from "./memory.ts";

/** Up to four bytes of written memory as they once were, for a quick test of whether an instruction is still there. */
export interface Snapshot {
  /** Into the arrays' views. */
  unitsOffset: number;
  marksOffset: number;
  /** The bits that count, of the 32 at each offset. */
  unitsMask: number;
  marksMask: number;
  bits: number;
  /** Of the bytes that follow. */
  rest: Snapshot | undefined;
}

const lowBytes = (count: number) => -1 >>> (32 - 8 * count);

export function snapshot(memory: Memory, index: number, count: number): Snapshot {
  const unitBytes = memory.units.BYTES_PER_ELEMENT;
  const taken = Math.min(count, 4 / unitBytes);
  const unitsMask = lowBytes(taken * unitBytes) | 0;
  return {
    unitsOffset: index * unitBytes,
    marksOffset: index,
    unitsMask,
    marksMask: lowBytes(taken) & (WRITTEN * 0x01010101),
    bits: memory.unitsView.getInt32(index * unitBytes, true) & unitsMask,
    rest: taken < count ? snapshot(memory, index + taken, count - taken) : undefined,
  };
}

export function isUnchanged({ unitsView, marksView }: Memory, whole: Snapshot): boolean {
  for (let part: Snapshot | undefined = whole; part; part = part.rest) {
    if ((unitsView.getInt32(part.unitsOffset, true) & part.unitsMask) !== part.bits) return false;
    if ((marksView.getInt32(part.marksOffset, true) & part.marksMask) !== part.marksMask) return false;
  }
  return true;
}
