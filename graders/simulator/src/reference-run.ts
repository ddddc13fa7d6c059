import { type Machine, showInstruction } from "@asmgrade/machines";
import { Cpu, type Executable, type Stop, step } from "@asmgrade/simulator";
import type { Cell, State } from "./state.ts";

interface Step {
  address: number;
  instruction: string;
  after: State;
}

export interface ReferenceRun {
  start: State;
  steps: Step[];
  /** Its last step halted it, so a simulator must stop there without being told. */
  halts: boolean;
  fault?: Stop;
}

/**
 * Our simulator's state after each instruction. Ours halts before an instruction that jumps to itself; a student's
 * can only know by running it, so here it is run once.
 */
export function referenceRun(
  machine: Machine,
  cells: readonly Cell[],
  program: Executable,
  limit: number,
): ReferenceRun {
  const { architecture } = machine;
  const cpu = new Cpu({ ...architecture, stopBefore: undefined });
  cpu.loadExecutable(program);
  const state = () => cells.map((cell) => cell.valueIn(cpu));
  const run: ReferenceRun = { start: state(), steps: [], halts: false };
  while (run.steps.length < limit && !run.halts) {
    const address = cpu.pc;
    const instruction = showInstruction(machine, cpu, address);
    const before = architecture.stopBefore?.(cpu);
    const after = before?.reason === "fault" ? before : step(cpu);
    if (before?.reason === "halt" && (after || cpu.pc !== address)) break;
    if (after?.reason === "fault") return { ...run, fault: after };
    run.steps.push({ address, instruction, after: state() });
    run.halts = Boolean(before ?? after);
  }
  return run;
}
