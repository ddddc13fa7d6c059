import { counted } from "@asmgrade/base";
import type { Stop } from "./architecture.ts";
import { Compiler } from "./compiler.ts";
import { type Cpu, Fault } from "./cpu.ts";
import { RepetitionFinder } from "./repetition.ts";
import { judgeStop } from "./restrictions.ts";

export const DEFAULT_MAX_STEPS = 10_000_000;
const STEPS_BETWEEN_REPETITION_CHECKS = 1024;
// V8's best code for a function serves its next call, not the call that is running.
const LONGEST_SPRINT = 1024;
// Compiling a region costs about as much as sprinting this far.
const STEPS_BEFORE_COMPILING = 4_000_000;

const compilers = new WeakMap<Cpu, Compiler>();

export interface RunOptions {
  /** Counted since the last reset. */
  maxSteps: number;
  /** Stop at once, as `step-limit`, when the state repeats. */
  findEndlessLoops?: boolean;
  /** How many steps are sprinted in one place before it is compiled. */
  compileAfter?: number;
}

/** Why the run ends here with nothing more executed, if it does. */
export function pendingStop(cpu: Cpu): Stop | undefined {
  if (cpu.halted) return judgeStop(cpu, cpu.halted);
  for (const watcher of cpu.watchers) {
    const stop = watcher.stopBefore?.(cpu);
    if (stop) return stop;
  }
  const stop = cpu.architecture.stopBefore?.(cpu);
  return stop && judgeStop(cpu, stop);
}

function execute(cpu: Cpu): Stop | undefined {
  const { pc, lastAddress } = cpu;
  cpu.lastAddress = pc;
  try {
    for (const watcher of cpu.watchers) watcher.beforeStep?.(cpu);
    cpu.architecture.step(cpu);
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    cpu.pc = pc;
    cpu.lastAddress = lastAddress;
    return thrown.stop;
  }
  cpu.steps++;
  for (const watcher of cpu.watchers) watcher.afterStep?.(cpu);
  return cpu.halted && judgeStop(cpu, cpu.halted);
}

/** Runs one instruction by the plain path. After a fault, `cpu.pc` is the address that could not be run. */
export function step(cpu: Cpu): Stop | undefined {
  return pendingStop(cpu) ?? execute(cpu);
}

function compilerOf(cpu: Cpu): Compiler {
  const compiler = compilers.get(cpu) ?? new Compiler(cpu);
  compilers.set(cpu, compiler);
  return compiler;
}

function runUntil(cpu: Cpu, steps: number, compileAfter: number): Stop | undefined {
  const fast = cpu.watchers.length === 0 && !cpu.halted && cpu.architecture.sprint ? compilerOf(cpu) : undefined;
  while (cpu.steps < steps) {
    if (fast) {
      const budget = Math.min(steps - cpu.steps, LONGEST_SPRINT);
      const ran = fast.sprint(budget, compileAfter);
      cpu.steps += ran;
      if (ran === budget) continue;
    }
    const stop = step(cpu);
    if (stop) return stop;
  }
  return undefined;
}

export function run(cpu: Cpu, options: RunOptions): Stop {
  const { maxSteps, findEndlessLoops, compileAfter = STEPS_BEFORE_COMPILING } = options;
  const finder = findEndlessLoops ? new RepetitionFinder(cpu) : undefined;
  const stride = finder ? STEPS_BETWEEN_REPETITION_CHECKS : maxSteps;
  while (cpu.steps < maxSteps) {
    const stop = runUntil(cpu, Math.min(cpu.steps + stride, maxSteps), compileAfter);
    if (stop) return stop;
    if (finder?.hasRepeated()) return { reason: "step-limit", cause: "it repeats the same state for ever" };
  }
  return pendingStop(cpu) ?? { reason: "step-limit", cause: `it was still running after ${counted(maxSteps, "step")}` };
}
