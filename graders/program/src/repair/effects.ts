import { type Machine, ModuleError } from "@asmgrade/machines";
import { type Cpu, type Stop, step, type Watcher } from "@asmgrade/simulator";
import { cpuOf } from "../core/program.ts";

/** Stands among registers' numbers for all of memory, and for the devices. */
export const MEMORY = -1;

/** What an instruction may read and write, and whether it goes on to the next. */
export interface Effects {
  reads: number[];
  writes: number[];
  /** Halting counts as a jump. */
  jumps: "never" | "sometimes" | "always";
  /** The word after it is its operand, and is not run. */
  takesLiteral: boolean;
}

/** Between them, these states take and do not take any branch. Addresses made of them are small and aligned. */
const STATES: readonly { register(index: number): number; flag: number }[] = [
  { register: (index) => 4 * index + 4, flag: 0 },
  { register: (index) => 256 - 4 * index, flag: 1 },
  { register: () => 24, flag: 2 },
  { register: () => 0, flag: 0 },
];

/** Not zeros, as an example may divide by what lies after it. */
const PADDING = new Array<number>(16).fill(1);

class EffectsWatcher implements Watcher {
  readonly reads = new Set<number>();
  readonly writes = new Set<number>();
  next = 0;

  readRegister(_: Cpu, index: number): void {
    if (!this.writes.has(index)) this.reads.add(index);
  }

  writeRegister(_: Cpu, index: number): void {
    this.writes.add(index);
  }

  readMemory(): void {
    this.reads.add(MEMORY);
  }

  writeMemory(): void {
    this.writes.add(MEMORY);
  }

  output(): void {
    this.writes.add(MEMORY);
  }

  afterStep(_: Cpu, next: number): void {
    this.next = next;
  }
}

/** An instructor's code may throw on values that no test gives it. */
function stepOrFault(cpu: Cpu): Pick<Stop, "reason"> | undefined {
  try {
    return step(cpu);
  } catch (error) {
    if (error instanceof ModuleError) return { reason: "fault" };
    throw error;
  }
}

/** Found by running the code alone from a few states, so it holds for any machine, an instructor's own too. */
export function effectsOf(machine: Machine, units: readonly number[]): Effects {
  const cpu = cpuOf(machine);
  const at = cpu.code.ranges[0]?.start ?? 0;
  cpu.loadExecutable({ image: [{ at, units: [...units, ...PADDING] }], entry: at });
  const runs = STATES.flatMap(({ register, flag }) => {
    cpu.reset();
    for (const [index, { kind }] of cpu.registers.specs.entries())
      cpu.registers.set(index, kind === "flag" ? flag : register(index));
    const watcher = new EffectsWatcher();
    cpu.watchers = [watcher];
    let [hasJumped, hasFaulted] = [false, false];
    while (!hasJumped && !hasFaulted && cpu.pc < at + units.length) {
      const stop = stepOrFault(cpu);
      hasFaulted = stop?.reason === "fault";
      hasJumped = !hasFaulted && (stop !== undefined || cpu.pc !== watcher.next);
    }
    return { watcher, hasJumped, hasFaulted };
  });
  const finished = runs.filter(({ hasFaulted }) => !hasFaulted);
  const jumps = finished.filter(({ hasJumped }) => hasJumped).length;
  return {
    reads: [...new Set(runs.flatMap(({ watcher }) => [...watcher.reads]))],
    writes: [...new Set(runs.flatMap(({ watcher }) => [...watcher.writes]))],
    jumps: jumps === 0 ? "never" : jumps === finished.length ? "always" : "sometimes",
    takesLiteral: finished.some(({ watcher }) => watcher.next > at + units.length),
  };
}
