import { latin1 } from "@asmgrade/base";
import type { RunTrace, TraceStep } from "@asmgrade/harness/result";
import { lineAt, showAddress, showBits, showInstruction, showRegister } from "@asmgrade/machines";
import { run, type StepRecord, tracer } from "@asmgrade/simulator";

import { wordsAt } from "../core/observe.ts";
import type { CaseRunner, Outcome } from "../core/outcome.ts";
import type { Failure } from "../core/shrink.ts";
import { startCase } from "../core/start.ts";

const WINDOW = 200;
const STEPS_AFTER_LAST_WRITE = 20;
const NAMED_WORDS = 24;

/** The start of an endless run; otherwise the steps that lead up to the wrong value, or to the end. */
function windowStart({ ending, steps }: Outcome, lastWrite: number | undefined): number {
  if (ending?.stop.reason === "step-limit") return 0;
  return Math.max(0, Math.min(steps, (lastWrite ?? steps) + STEPS_AFTER_LAST_WRITE) - WINDOW);
}

/** Runs a failing case again, recording a bounded window of its steps. `reason` says why it fails. */
export function traceOf(
  { program, rules }: CaseRunner,
  { testCase, outcome }: Failure,
  lastWrite: number | undefined,
  reason: string,
): RunTrace {
  const { machine, assembly } = program;
  const { unitBits, unitsPerWord } = machine.geometry;
  const { cpu } = startCase(program, rules, testCase);
  const skippedSteps = windowStart(outcome, lastWrite);
  run(cpu, { maxSteps: skippedSteps });

  const cells: RunTrace["cells"] = [];
  const registerCells = cpu.registers.specs.map((spec, index) => {
    const { name, kind, constantZero } = spec;
    if (constantZero) return undefined;
    return cells.push({ name, kind, value: showRegister(spec, cpu.registers.get(index)) }) - 1;
  });
  const memoryCells = new Map<string, number>();
  const memoryCell = (address: number, count: number, before: number, name = `[${showAddress(machine, address)}]`) => {
    const key = `${address}:${count}`;
    const cell =
      memoryCells.get(key) ?? cells.push({ name, kind: "memory", value: showBits(before, count * unitBits) }) - 1;
    memoryCells.set(key, cell);
    return cell;
  };
  for (const [place, words] of [...Object.entries(testCase.set.memory), ...Object.entries(testCase.expect.memory)]) {
    for (const { name, cell } of wordsAt(program, place, Math.min(words.length, NAMED_WORDS))) {
      memoryCell(
        cell.address,
        unitsPerWord,
        cpu.memory.read(cell.address),
        typeof name === "string" ? name : undefined,
      );
    }
  }

  const writesOf = ({ registers, memory }: StepRecord): TraceStep["writes"] => {
    const writes: TraceStep["writes"] = [];
    for (const { index, after } of registers) {
      const [cell, spec] = [registerCells[index], cpu.registers.specs[index]];
      if (cell !== undefined && spec) writes.push([cell, showRegister(spec, after)]);
    }
    for (const { address, count, before, after } of memory) {
      writes.push([memoryCell(address, count, before), showBits(after, count * unitBits)]);
    }
    return writes;
  };
  const steps: TraceStep[] = [];
  let instruction = "";
  const recorder = tracer(cpu, (record) => {
    const output = record.output.length > 0 ? latin1(record.output) : undefined;
    steps.push({
      line: lineAt(assembly, record.address),
      address: showAddress(machine, record.address),
      instruction,
      writes: writesOf(record),
      output,
    });
  });
  const beforeStep = () => {
    instruction = showInstruction(machine, cpu, cpu.pc);
  };
  cpu.watchers = [{ beforeStep }, recorder];
  run(cpu, { maxSteps: Math.min(skippedSteps + WINDOW, outcome.steps) });

  const { ending, endedBadly } = outcome;
  return {
    totalSteps: outcome.steps,
    skippedSteps,
    cells,
    steps,
    culprit: lastWrite === undefined ? undefined : lastWrite - skippedSteps,
    ending: endedBadly ? reason : `The run ended: ${ending?.stop.cause}.`,
  };
}
