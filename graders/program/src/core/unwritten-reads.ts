import type { Cpu, Watcher } from "@asmgrade/simulator";

export interface UnwrittenRead {
  /** The instruction's address. */
  at: number;
  what: string;
}

const MAX_REPORTED = 50;

/**
 * Finds instructions that use a register or memory that nothing wrote. Saving such a register and restoring it is
 * no use of it, and neither is clearing it (`xor r1, r1`).
 */
export class UnwrittenReads implements Watcher {
  private readonly byInstruction = new Map<number, UnwrittenRead>();
  private readonly written: Set<number>;
  /** Addresses that hold the saved copy of an unwritten register. */
  private readonly savedCopies = new Set<number>();
  private registersRead: { index: number; value: number }[] = [];
  private registersWritten: number[] = [];
  private stored: { address: number; count: number } | undefined;
  private isRestoring = false;

  constructor(given: ReadonlySet<number>) {
    this.written = new Set(given);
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
    const spec = registers.specs[index];
    if (spec?.kind !== "register" || spec.constantZero || this.written.has(index)) return;
    this.registersRead.push({ index, value: registers.get(index) });
  }

  writeRegister({ registers }: Cpu, index: number): void {
    if (registers.specs[index]?.kind === "register") this.registersWritten.push(index);
  }

  readMemory(cpu: Cpu, address: number, count: number): void {
    this.isRestoring = this.savedCopies.has(address);
    if (cpu.memory.written.subarray(address, address + count).includes(0)) {
      this.report(cpu, `memory at ${cpu.showAddress(address)}`);
    }
  }

  writeMemory(_: Cpu, address: number, count: number): void {
    this.stored = { address, count };
    this.savedCopies.delete(address);
  }

  afterStep(cpu: Cpu): void {
    for (const { index, value } of this.registersRead) {
      if (this.stored && cpu.memory.read(this.stored.address, this.stored.count) === value)
        this.savedCopies.add(this.stored.address);
      else if (!this.isClearing(cpu, index, value)) this.report(cpu, cpu.registers.specs[index]?.name ?? "a register");
    }
    for (const index of this.registersWritten) {
      if (this.isRestoring) this.written.delete(index);
      else this.written.add(index);
    }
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
