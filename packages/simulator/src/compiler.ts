import type { Program } from "./architecture.ts";
import type { Cpu } from "./cpu.ts";
import { compileRegion, REGION_SIZE, type Region } from "./region.ts";

// Bounds the memory and time that a program with ever new code can take.
const MAX_REGIONS = 256;

/** Runs a CPU's fast paths: compiled regions where there are any, and the machine's `sprint` elsewhere. */
export class Compiler {
  private readonly regions = new Map<number, Region>();
  /** For each stretch of memory as long as a region, about how many steps have been sprinted there. */
  private readonly heat = new Map<number, number>();
  private program: Program | undefined;
  private compiled = 0;

  constructor(private readonly cpu: Cpu) {}

  /** Keeps the rules of `Architecture.sprint`. Where `compileAfter` steps have been sprinted, it compiles a region. */
  sprint(budget: number, compileAfter: number): number {
    const { cpu, heat, regions } = this;
    if (cpu.program !== this.program) this.forget();
    let ran = 0;
    while (ran < budget) {
      const inRegion = regions.get(cpu.pc)?.run(budget - ran) ?? 0;
      ran += inRegion;
      if (inRegion > 0) continue;
      if ((heat.get(this.stretch) ?? 0) >= compileAfter && this.compile()) continue;
      // Between regions it goes only a little way, to rejoin them soon.
      const allowed = Math.min(budget - ran, regions.size > 0 ? REGION_SIZE : budget);
      const sprinted = cpu.architecture.sprint?.(cpu, allowed) ?? 0;
      // Where a sprint ends is a fair sample of where it has been.
      heat.set(this.stretch, (heat.get(this.stretch) ?? 0) + sprinted);
      ran += sprinted;
      if (sprinted < allowed) break;
    }
    return ran;
  }

  private get stretch(): number {
    const { pc, memory } = this.cpu;
    return Math.floor(pc / (REGION_SIZE * memory.geometry.unitsPerWord));
  }

  private forget(): void {
    this.program = this.cpu.program;
    this.regions.clear();
    this.heat.clear();
    this.compiled = 0;
  }

  /** Whether it made a region, which starts at `cpu.pc`. */
  private compile(): boolean {
    const { cpu, regions } = this;
    const { translate } = cpu.architecture;
    if (!translate || this.compiled >= MAX_REGIONS || regions.has(cpu.pc)) return false;
    this.heat.delete(this.stretch);
    try {
      const region = compileRegion(cpu, translate);
      if (!region) return false;
      for (const address of region.addresses) regions.set(address, region);
      this.compiled++;
      return true;
    } catch (error) {
      if (!(error instanceof EvalError)) throw error;
      this.compiled = MAX_REGIONS;
      return false;
    }
  }
}
