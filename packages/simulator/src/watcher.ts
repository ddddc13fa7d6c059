import type { Stop } from "./architecture.ts";
import type { Cpu } from "./cpu.ts";

/** Sees a run as it happens. Accesses are told just before they are made, so the old value is still there. */
export interface Watcher {
  /** Asked before the machine's own rules; a stop ends the run. */
  stopBefore?(cpu: Cpu): Stop | undefined;
  beforeStep?(cpu: Cpu): void;
  /** Not called for an instruction that faults. */
  afterStep?(cpu: Cpu): void;
  readRegister?(cpu: Cpu, index: number): void;
  writeRegister?(cpu: Cpu, index: number): void;
  readMemory?(cpu: Cpu, address: number, count: number): void;
  writeMemory?(cpu: Cpu, address: number, count: number): void;
  output?(cpu: Cpu, byte: number): void;
}
