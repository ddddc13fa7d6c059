import type { Cpu } from "./cpu.ts";

/** A fast path for one CPU. `Architecture.sprint` gives its rules. */
type Sprint = (budget: number) => number;

/**
 * Makes a fast path once for each CPU. While a process has only one, V8 compiles the constants that it captures,
 * arrays too, straight into its loop, which about doubles its speed. A module's constants do not count, as the
 * bundler turns them into variables.
 */
export function perCpu(sprintOn: (cpu: Cpu) => Sprint): (cpu: Cpu, budget: number) => number {
  const sprints = new WeakMap<Cpu, Sprint>();
  return (cpu, budget) => {
    let sprint = sprints.get(cpu);
    if (!sprint) {
      sprint = sprintOn(cpu);
      sprints.set(cpu, sprint);
    }
    return sprint(budget);
  };
}
