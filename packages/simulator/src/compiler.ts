import type { Program } from "./architecture.ts";
import type { Cpu } from "./cpu.ts";
import { compileRegion, type Region } from "./region.ts";

// Bounds the memory and time that a program with ever new code can take.
const MAX_REGIONS = 256;

/** Runs a CPU's fast paths: compiled regions where there are any, and the machine's `sprint` elsewhere. */
export class Compiler {
  private readonly regions = new Map<number, Region>();
  private program: Program | undefined;
  private compiled = 0;
  private stepsOutside = 0;

  constructor(private readonly cpu: Cpu) {}

  /** Keeps the rules of `Architecture.sprint`. Compiles one more region after each `interval` steps outside them. */
  sprint(budget: number, interval: number): number {
    const { cpu } = this;
    if (cpu.program !== this.program) this.forget();
    if (this.stepsOutside >= interval) this.compile();
    let ran = 0;
    while (ran < budget) {
      const steps = this.regions.get(cpu.pc)?.run(budget - ran);
      if (!steps) break;
      ran += steps;
    }
    if (ran === budget) return ran;
    const outside = cpu.architecture.sprint?.(cpu, budget - ran) ?? 0;
    this.stepsOutside += outside;
    return ran + outside;
  }

  private forget(): void {
    this.program = this.cpu.program;
    this.regions.clear();
    this.compiled = 0;
    this.stepsOutside = 0;
  }

  private compile(): void {
    const { cpu } = this;
    const { translate } = cpu.architecture;
    if (!translate || this.compiled >= MAX_REGIONS || this.regions.has(cpu.pc)) return;
    this.stepsOutside = 0;
    try {
      const region = compileRegion(cpu, translate);
      if (!region) return;
      for (const address of region.addresses) this.regions.set(address, region);
      this.compiled++;
    } catch (error) {
      if (!(error instanceof EvalError)) throw error;
      this.compiled = MAX_REGIONS;
    }
  }
}
