import { lineAt } from "@asmgrade/machines";
import { run, type Watcher } from "@asmgrade/simulator";
import type { CaseRunner } from "../core/outcome.ts";
import type { Failure } from "../core/shrink.ts";
import { type Cell, startCase, toBytes } from "../core/start.ts";
import { outputText } from "./values.ts";

/** Watching is slow, so only the end of a very long run is searched. */
const STEPS_SEARCHED = 200_000;

/** The step that last wrote the wrong value, counted from 0; or that none did. */
export type LastWrite = { step: number; line: number | undefined } | "nothing";

function watchWrites(cell: Cell, found: () => void): Watcher {
  if (cell.register !== undefined) return { writeRegister: (_, index) => index === cell.register && found() };
  return {
    writeMemory(cpu, address, count, memory) {
      if (memory !== cpu.memory) return;
      if (address < cell.address + memory.geometry.unitsPerWord && cell.address < address + count) found();
    },
  };
}

/** Undefined when no single value is wrong, or when the run is too long to tell. */
export function findLastWrite({ program, rules }: CaseRunner, { testCase, outcome }: Failure): LastWrite | undefined {
  if (outcome.endedBadly) return undefined;
  const wrongOutput = outcome.output?.matches === false ? outputText(outcome.output) : undefined;
  const cell =
    outcome.values.find(({ matches }) => !matches)?.cell ?? (wrongOutput ? undefined : outcome.violations[0]?.cell);
  if (!cell && !wrongOutput) return undefined;

  const { cpu, devices } = startCase(program, rules, testCase);
  const unwatched = Math.max(0, outcome.steps - STEPS_SEARCHED);
  run(cpu, { maxSteps: unwatched });
  let lastWrite: LastWrite | undefined = unwatched === 0 && cell ? "nothing" : undefined;
  const found = () => {
    lastWrite = { step: cpu.steps, line: lineAt(program.assembly, cpu.lastAddress) };
  };
  const firstWrongByte = wrongOutput && toBytes(wrongOutput.actual.slice(0, wrongOutput.agreed)).length;
  cpu.watchers = [
    cell ? watchWrites(cell, found) : { output: () => devices.output.length === firstWrongByte && found() },
  ];
  run(cpu, { maxSteps: outcome.steps });
  return lastWrite;
}
