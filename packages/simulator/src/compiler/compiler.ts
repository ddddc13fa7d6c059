import type { Executable } from "../architecture.ts";
import type { Cpu } from "../cpu.ts";
import type { Checks } from "./instruction-code.ts";
import { compileRegion, type Region } from "./region.ts";

// Bounds the memory and time that a program with ever new code can take.
const MAX_REGIONS = 256;
// V8's best code for a function serves its next call, not the call that is running.
const LONGEST_CALL = 1024;
// A prime, so that the next try falls elsewhere in a loop.
const STEPS_BETWEEN_TRIES = 127;

const keyOf = ({ reads, stopAt, link }: Checks) => `${reads} ${stopAt} ${link}`;

/** Runs the hot parts of an executable as JavaScript, and leaves all else to the interpreter. */
export class Compiler {
  private executable: Executable | undefined;
  /** For each set of checks, the region that can start at each address. */
  private readonly regionsByChecks = new Map<string, Map<number, Region>>();
  /** Those for the present checks. Most executables never have any. */
  private regions: Map<number, Region> | undefined;
  private checks: Checks = {};
  private compileAfter = 0;
  /** Steps since a region was last compiled. Where one passes the threshold is a fair sample of what is hot. */
  private interpreted = 0;
  private regionsLeft = MAX_REGIONS;

  constructor(private readonly cpu: Cpu) {}

  /** Whether the run that the CPU is set up for can use compiled code. */
  prepare(compileAfter: number): boolean {
    const { executable, watchers, halted, memory, returnAddress, callStack } = this.cpu;
    if (halted || !watchers.every(({ onlyUnwritten }) => onlyUnwritten)) return false;
    if (executable !== this.executable) {
      this.executable = executable;
      if (this.regionsByChecks.size > 0) this.regionsByChecks.clear();
      this.interpreted = 0;
      this.regionsLeft = MAX_REGIONS;
    }
    const reads = watchers.length > 0 ? "written" : memory.fillSeed === undefined ? undefined : "settled";
    this.checks = { reads, stopAt: returnAddress, link: callStack?.link };
    this.regions = this.regionsByChecks.size > 0 ? this.regionsByChecks.get(keyOf(this.checks)) : undefined;
    this.compileAfter = compileAfter;
    return true;
  }

  /** Runs until the CPU has taken `steps` steps, or up to an instruction that the interpreter must run. */
  runUntil(steps: number): void {
    const { cpu } = this;
    while (cpu.steps < steps) {
      const region = this.regions?.get(cpu.pc) ?? this.compileIfHot();
      const ran = region?.(Math.min(steps - cpu.steps, LONGEST_CALL)) ?? 0;
      if (ran === 0) return;
      cpu.steps += ran;
    }
  }

  private compileIfHot(): Region | undefined {
    if (this.interpreted++ < this.compileAfter || this.regionsLeft === 0) return undefined;
    this.interpreted = Math.max(this.compileAfter - STEPS_BETWEEN_TRIES, 0);
    try {
      const compiled = compileRegion(this.cpu, this.checks);
      if (!compiled) return undefined;
      this.regions ??= new Map();
      this.regionsByChecks.set(keyOf(this.checks), this.regions);
      for (const address of compiled.entries) this.regions.set(address, compiled.region);
      this.interpreted = 0;
      this.regionsLeft--;
      return compiled.region;
    } catch (error) {
      // A page's security policy may forbid making code from text.
      if (!(error instanceof EvalError)) throw error;
      this.regionsLeft = 0;
      return undefined;
    }
  }
}
