import type { Machine } from "@asmgrade/machines";
import type { Cpu, Watcher } from "@asmgrade/simulator";

/**
 * Measures real recursion: how many calls of one subroutine were active at once, counting only calls that return.
 * Subroutines are told apart by address, as two labels may share one; a loop back to the first line is no call.
 */
export class CallDepth implements Watcher {
  deepest = 0;
  private readonly frames: { target: number; returnAddress: number }[] = [];
  private readonly active = new Map<number, number>();

  constructor(
    private readonly machine: Machine,
    private readonly link: number,
  ) {}

  enter(target: number, returnAddress: number): void {
    this.frames.push({ target, returnAddress });
    this.active.set(target, (this.active.get(target) ?? 0) + 1);
  }

  afterStep(cpu: Cpu): void {
    const link = cpu.registers.get(this.link);
    if (this.isCall(cpu, link)) this.enter(cpu.pc, link);
    else if (cpu.pc === this.frames.at(-1)?.returnAddress) this.leave();
  }

  /** A transfer that leaves the next address in the link register, whether by one instruction or by hand. */
  private isCall(cpu: Cpu, link: number): boolean {
    const distance = link - cpu.lastAddress;
    if (distance <= 0 || distance > 32 / this.machine.geometry.unitBits) return false;
    return link === this.addressAfterLast(cpu) && cpu.pc !== link;
  }

  private addressAfterLast({ memory, lastAddress }: Cpu): number {
    return lastAddress + (this.machine.decode((at) => memory.units[at], lastAddress)?.size ?? 0);
  }

  private leave(): void {
    const target = this.frames.pop()?.target ?? 0;
    const depth = this.active.get(target) ?? 0;
    this.deepest = Math.max(this.deepest, depth);
    this.active.set(target, depth - 1);
  }
}
