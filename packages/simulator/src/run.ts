import { counted } from "@asmgrade/base";
import type { Decoded, Stop } from "./architecture.ts";
import { Compiler } from "./compiler/compiler.ts";
import { type Cpu, Fault } from "./cpu.ts";
import { Interpreter } from "./interpreter.ts";
import { RepetitionFinder } from "./repetition.ts";
import { judgeStop } from "./restrictions.ts";

export const DEFAULT_MAX_STEPS = 10_000_000;
const STEPS_BETWEEN_REPETITION_CHECKS = 1024;
// Compiling a region, with V8's work on it, costs about as much as interpreting this far.
const STEPS_WORTH_COMPILING = 250_000;
// A run that has come this far is likely to go much further, if its budget allows.
const STEPS_BEFORE_COMPILING = 32_000;

/** How a run ends when it reaches `cpu.returnAddress`. */
export const RETURNED: Stop = { reason: "halt", cause: "the subroutine returned" };

export interface RunOptions {
  /** Counted since the last reset. */
  maxSteps: number;
  /** Stop at once, as `step-limit`, when the state repeats. */
  findEndlessLoops?: boolean;
  /** How many steps of an executable are interpreted before a region of it is compiled. */
  compileAfter?: number;
}

const waysByCpu = new WeakMap<Cpu, { interpreter: Interpreter; compiler: Compiler }>();

/** The two ways of running. Each keeps what it has learnt from one run to the next. */
function waysOf(cpu: Cpu) {
  let ways = waysByCpu.get(cpu);
  if (!ways) {
    ways = { interpreter: new Interpreter(cpu), compiler: new Compiler(cpu) };
    waysByCpu.set(cpu, ways);
  }
  return ways;
}

function stopOfRun(cpu: Cpu): Stop | undefined {
  if (cpu.halted) return judgeStop(cpu, cpu.halted);
  for (let each = 0; each < cpu.watchers.length; each++) {
    const stop = cpu.watchers[each]?.stopBefore?.(cpu);
    if (stop) return stop;
  }
  return cpu.pc === cpu.returnAddress ? RETURNED : undefined;
}

function stopOfMachine(cpu: Cpu): Stop | undefined {
  const stop = cpu.architecture.stopBefore?.(cpu);
  return stop && judgeStop(cpu, stop);
}

/** Why the run ends here with nothing more executed, if it does. */
export function pendingStop(cpu: Cpu): Stop | undefined {
  return stopOfRun(cpu) ?? stopOfMachine(cpu);
}

function execute(cpu: Cpu, interpreter: Interpreter, known: Decoded | undefined): Stop | undefined {
  const { pc, lastAddress } = cpu;
  const isWatched = cpu.watchers.length > 0;
  cpu.lastAddress = pc;
  let decoded = known;
  try {
    if (isWatched) for (const watcher of cpu.watchers) watcher.beforeStep?.(cpu);
    decoded ??= interpreter.decode(pc);
    interpreter.execute(decoded);
    cpu.callStack?.follow(decoded.next, cpu.pc, cpu.registers.get(cpu.callStack.link));
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    cpu.pc = pc;
    cpu.lastAddress = lastAddress;
    return thrown.stop;
  }
  cpu.steps++;
  if (isWatched) for (const watcher of cpu.watchers) watcher.afterStep?.(cpu, decoded.next);
  return cpu.halted && judgeStop(cpu, cpu.halted);
}

function interpret(cpu: Cpu, interpreter: Interpreter): Stop | undefined {
  const stop = stopOfRun(cpu);
  if (stop) return stop;
  const routine = interpreter.routineInstruction();
  return (routine ? undefined : stopOfMachine(cpu)) ?? execute(cpu, interpreter, routine);
}

/** Interprets one instruction. After a fault, `cpu.pc` is the address that could not be run. */
export function step(cpu: Cpu): Stop | undefined {
  return interpret(cpu, waysOf(cpu).interpreter);
}

/** For `stopBefore`: whether the next instruction `haltsOnItself`, and would go there. It is tried, unwatched. */
export function wouldJumpToItself(cpu: Cpu): boolean {
  const { pc, watchers } = cpu;
  const { interpreter } = waysOf(cpu);
  cpu.watchers = [];
  try {
    const decoded = interpreter.decode(pc);
    if (decoded.haltsOnItself) interpreter.execute(decoded);
    return decoded.haltsOnItself === true && cpu.pc === pc;
  } catch (thrown) {
    if (thrown instanceof Fault) return false;
    throw thrown;
  } finally {
    cpu.pc = pc;
    cpu.watchers = watchers;
  }
}

function runUntil(cpu: Cpu, steps: number, interpreter: Interpreter, compiler: Compiler | undefined): Stop | undefined {
  while (cpu.steps < steps) {
    compiler?.runUntil(steps);
    const stop = cpu.steps < steps ? interpret(cpu, interpreter) : undefined;
    if (stop) return stop;
  }
  return undefined;
}

export function run(cpu: Cpu, options: RunOptions): Stop {
  const { maxSteps, findEndlessLoops } = options;
  const mayRunLong = maxSteps - cpu.steps >= STEPS_WORTH_COMPILING;
  const compileAfter = options.compileAfter ?? (mayRunLong ? STEPS_BEFORE_COMPILING : STEPS_WORTH_COMPILING);
  const ways = waysOf(cpu);
  const compiler = ways.compiler.prepare(compileAfter) ? ways.compiler : undefined;
  const finder = findEndlessLoops ? new RepetitionFinder(cpu) : undefined;
  const stride = finder ? STEPS_BETWEEN_REPETITION_CHECKS : maxSteps;
  while (cpu.steps < maxSteps) {
    const stop = runUntil(cpu, Math.min(cpu.steps + stride, maxSteps), ways.interpreter, compiler);
    if (stop) return stop;
    if (finder?.hasRepeated()) return { reason: "step-limit", cause: "it repeats the same state for ever" };
  }
  return pendingStop(cpu) ?? { reason: "step-limit", cause: `it was still running after ${counted(maxSteps, "step")}` };
}
