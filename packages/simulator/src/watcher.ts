import type { Stop } from "./architecture.ts";
import type { Cpu } from "./cpu.ts";
import type { Memory } from "./memory.ts";

/**
 * Sees a run as it happens. Accesses are told just before they are made, so the old value is still there. A run with
 * watchers is interpreted, and so is many times slower.
 */
export interface Watcher {
  /**
   * It needs to see only the instructions that touch a register in `registers.unwritten`, or that load from memory
   * which is unwritten or flagged. The others may run compiled.
   */
  readonly onlyUnwritten?: boolean;
  /** Asked before the machine's own rules; a stop ends the run. */
  stopBefore?(cpu: Cpu): Stop | undefined;
  beforeStep?(cpu: Cpu): void;
  /** Not called for an instruction that faults. `next` is where it would have gone on without a jump. */
  afterStep?(cpu: Cpu, next: number): void;
  readRegister?(cpu: Cpu, index: number): void;
  writeRegister?(cpu: Cpu, index: number): void;
  readMemory?(cpu: Cpu, address: number, count: number, memory: Memory): void;
  writeMemory?(cpu: Cpu, address: number, count: number, memory: Memory): void;
  output?(cpu: Cpu, byte: number): void;
}
