import type { Assembly } from "@asmgrade/assembler";
import { listed } from "@asmgrade/base";
import { type Cpu, run } from "@asmgrade/simulator";
import { linesAt } from "./display.ts";

/** How many steps show which lines a program is going round. */
export const LOOP_SAMPLE_STEPS = 400;

/** The lines that a program which did not stop is going round. It runs the program a little further. */
export function loopLines(cpu: Cpu, assembly: Assembly): number[] {
  const addresses = new Set<number>();
  cpu.watchers = [{ beforeStep: ({ pc }) => addresses.add(pc) }];
  cpu.devices = { inputAt: cpu.devices.inputAt.bind(cpu.devices), write: () => {} };
  run(cpu, { maxSteps: cpu.steps + LOOP_SAMPLE_STEPS });
  return linesAt(assembly, [...addresses]);
}

/** "line 4", "lines 4 to 7 and 12" */
export function showLines(lines: readonly number[]): string {
  const runs: { first: number; last: number }[] = [];
  for (const line of lines) {
    const open = runs.at(-1);
    if (open?.last === line - 1) open.last = line;
    else runs.push({ first: line, last: line });
  }
  const parts = runs.flatMap(({ first, last }) => {
    if (last - first > 1) return `${first} to ${last}`;
    return first === last ? `${first}` : [`${first}`, `${last}`];
  });
  return `${lines.length === 1 ? "line" : "lines"} ${listed(parts, "and")}`;
}
