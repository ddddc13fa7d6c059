import type { Cpu } from "@asmgrade/simulator";
import { registerIndex } from "./call.ts";

/** 32 scrambled bits that depend only on the seed and the place. */
function junk(seed: number, place: number): number {
  let bits = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b) + Math.imul(place, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** Puts junk in those of the units that nothing has written. They still count as unwritten. */
export function fillUnwritten({ memory }: Cpu, seed: number, address: number, count: number): void {
  for (let at = address; at < address + count; at++) {
    if (memory.written[at] !== 0) continue;
    memory.touch(at);
    memory.units[at] = junk(seed, at);
  }
}

/** Makes unset registers and memory hold seeded junk. Memory is filled as it is read, so its size costs nothing. */
export function startRandomFill(cpu: Cpu, seed: number): void {
  const preset = Object.keys(cpu.program.registers ?? {}).map((name) => registerIndex(cpu, name));
  for (const [index, { kind }] of cpu.registers.specs.entries()) {
    if (kind === "register" && !preset.includes(index)) cpu.registers.set(index, junk(seed, -1 - index));
  }
  cpu.watchers = [...cpu.watchers, { readMemory: (_, address, count) => fillUnwritten(cpu, seed, address, count) }];
}
