import type { Cpu } from "./cpu.ts";
import type { Memory } from "./memory.ts";
import type { Watcher } from "./watcher.ts";

interface UnwrittenRead {
  /** The instruction's address. */
  at: number;
  what: string;
}

const MAX_REPORTED = 50;

/**
 * Finds instructions that use a register or memory that nothing wrote. Saving such a register and restoring it is
 * no use of it, and neither is clearing it (`xor r1, r1`). The memory that holds such a saved copy is flagged.
 */
export class UnwrittenReads implements Watcher {
  readonly onlyUnwritten = true;
  private readonly byInstruction = new Map<number, UnwrittenRead>();
  private registersRead: { index: number; value: number }[] = [];
  private registersWritten: number[] = [];
  private stored: { address: number; count: number; memory: Memory } | undefined;
  private isRestoring = false;

  /** `given` holds the registers that start with a value. */
  constructor({ registers }: Cpu, given: ReadonlySet<number>) {
    for (const [index, { kind, constantZero }] of registers.specs.entries()) {
      registers.unwritten[index] = Number(kind === "register" && !constantZero && !given.has(index));
    }
  }

  get reads(): UnwrittenRead[] {
    return [...this.byInstruction.values()];
  }

  beforeStep(): void {
    this.registersRead = [];
    this.registersWritten = [];
    this.stored = undefined;
    this.isRestoring = false;
  }

  readRegister({ registers }: Cpu, index: number): void {
    if (registers.unwritten[index]) this.registersRead.push({ index, value: registers.get(index) });
  }

  writeRegister({ registers }: Cpu, index: number): void {
    if (registers.specs[index]?.kind === "register") this.registersWritten.push(index);
  }

  readMemory(cpu: Cpu, address: number, count: number, memory: Memory): void {
    this.isRestoring = memory.isFlagged(address);
    if (!memory.isWritten(address, count))
      this.report(cpu, `${memory.space.name} at ${cpu.showAddress(address, memory)}`);
  }

  writeMemory(_: Cpu, address: number, count: number, memory: Memory): void {
    this.stored = { address, count, memory };
  }

  afterStep(cpu: Cpu): void {
    const { stored } = this;
    const { specs, unwritten } = cpu.registers;
    for (const { index, value } of this.registersRead) {
      if (stored?.memory.read(stored.address, stored.count) === value) stored.memory.flag(stored.address);
      else if (!this.isClearing(cpu, index, value)) this.report(cpu, specs[index]?.name ?? "a register");
    }
    for (const index of this.registersWritten)
      unwritten[index] = Number(this.isRestoring && !specs[index]?.constantZero);
  }

  private isClearing({ registers }: Cpu, index: number, before: number): boolean {
    const gaveZero = this.registersWritten.some((written) => registers.get(written) === 0);
    const isReadTwice = this.registersRead.filter((read) => read.index === index).length > 1;
    return gaveZero && (isReadTwice || (before !== 0 && registers.get(index) === 0));
  }

  private report({ lastAddress: at }: Cpu, what: string): void {
    if (this.byInstruction.size < MAX_REPORTED && !this.byInstruction.has(at)) this.byInstruction.set(at, { at, what });
  }
}
