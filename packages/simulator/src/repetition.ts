import type { Cpu } from "./cpu.ts";

// Comparing more memory than this would cost more than running out the budget.
const MAX_PAGES = 64;

/**
 * Proves a loop endless by finding the whole state repeated (Brent's method: one saved state, replaced at
 * doubling intervals). It must be asked after equal numbers of steps.
 */
export class RepetitionFinder {
  private isRepeated: (() => boolean) | undefined;
  private asked = 0;
  private nextSave = 1;

  constructor(private readonly cpu: Cpu) {}

  hasRepeated(): boolean {
    if (this.isRepeated?.()) return true;
    if (++this.asked === this.nextSave) {
      this.nextSave *= 2;
      const pages = this.cpu.memories.reduce((total, memory) => total + memory.pages.count, 0);
      this.isRepeated = pages <= MAX_PAGES ? this.rememberState() : undefined;
    }
    return false;
  }

  private rememberState(): () => boolean {
    const { cpu } = this;
    const { pc, inputPosition, state } = cpu;
    const cells = cpu.registers.cells.slice();
    const memoryTests = cpu.memories.map((memory) => memory.pages.remember());
    return () =>
      cpu.pc === pc &&
      cpu.inputPosition === inputPosition &&
      cells.every((cell, index) => cell === cpu.registers.cells[index]) &&
      [...cpu.state].every(([variable, value]) => Object.is(value, state.get(variable) ?? variable.initial)) &&
      memoryTests.every((isSame) => isSame());
  }
}
