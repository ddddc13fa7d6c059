import type { Memory } from "../memory.ts";
import type { MemoryWrite, RegisterWrite, StepRecord } from "../trace.ts";

/** `count` units of one address space. */
interface MemoryLocation {
  memory: Memory;
  address: number;
  count: number;
}

/** What a person can watch or edit: a register, by its number, or memory. */
export type Location = { register: number } | MemoryLocation;

/** A breakpoint stops a run before the instruction at an address; a watchpoint, after one that changes a location. */
export type Point = { kind: "break"; address: number } | { kind: "watch"; location: Location };

/** What one instruction wrote to any part of a location. */
export function writesTo(record: StepRecord, location: Location): (RegisterWrite | MemoryWrite)[] {
  if ("register" in location) return record.registers.filter(({ index }) => index === location.register);
  return record.memory.filter(
    ({ memory, address, count }) =>
      memory === location.memory && address < location.address + location.count && location.address < address + count,
  );
}

/** The first write to memory counts as a change, whatever it happened to hold. */
function isChange(write: RegisterWrite | MemoryWrite): boolean {
  return write.before !== write.after || ("memory" in write && write.writtenBefore < write.count);
}

/** Whether a point stops a run that has just done `record` and has come to `pc`. */
export function isHit(point: Point, record: StepRecord, pc: number): boolean {
  return point.kind === "break" ? point.address === pc : writesTo(record, point.location).some(isChange);
}
