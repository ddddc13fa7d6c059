import { lineAt, showLines } from "@asmgrade/machines";
import { run, type Watcher } from "@asmgrade/simulator";
import type { CaseRunner } from "../core/outcome.ts";
import type { Failure } from "../core/shrink.ts";
import { type Cell, startCase } from "../core/start.ts";
import { recordRun } from "../flow/record.ts";
import { linesBehind, rightBytes } from "../flow/slice.ts";

/** Watching is slow, so only the end of a very long run is searched. */
const STEPS_SEARCHED = 200_000;
/** Recording is slower still, so a value that is written later than this is followed no further than its last line. */
const STEPS_FOLLOWED = 5000;
const LINES_FOLLOWED = 4;

/** The step that last wrote the wrong value, counted from 0; or that none did. */
export type LastWrite = { step: number; line: number | undefined; byte: number | undefined } | "nothing";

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
  const wrongOutput = outcome.output?.matches === false ? outcome.output : undefined;
  const cell =
    outcome.values.find(({ matches }) => !matches)?.cell ?? (wrongOutput ? undefined : outcome.violations[0]?.cell);
  if (!cell && !wrongOutput) return undefined;

  const { cpu, devices } = startCase(program, rules, testCase);
  const unwatched = Math.max(0, outcome.steps - STEPS_SEARCHED);
  run(cpu, { maxSteps: unwatched });
  let lastWrite: LastWrite | undefined = unwatched === 0 && cell ? "nothing" : undefined;
  const found = (byte?: number) => {
    lastWrite = { step: cpu.steps, line: lineAt(program.assembly, cpu.lastAddress), byte };
  };
  const firstWrongByte = wrongOutput && rightBytes(wrongOutput);
  cpu.watchers = [
    cell ? watchWrites(cell, found) : { output: (_, byte) => devices.output.length === firstWrongByte && found(byte) },
  ];
  run(cpu, { maxSteps: outcome.steps });
  return lastWrite;
}

/** Says which lines the wrong value came through. They may all be right, so none is offered as the place to mend. */
export function describeLastWrite({ program, rules }: CaseRunner, { testCase }: Failure, lastWrite: LastWrite): string {
  if (lastWrite === "nothing") return "Nothing wrote it.";
  const { step, line, byte } = lastWrite;
  const last = step < STEPS_FOLLOWED ? recordRun(program, rules, testCase, step + 1).steps[step] : undefined;
  const lines = last ? linesBehind(last, LINES_FOLLOWED, byte) : [line ?? []].flat();
  const what = byte === undefined ? "The value" : "That";
  return lines.length === 0 ? "" : `${what} came through ${showLines(lines.sort((a, b) => a - b))}.`;
}
