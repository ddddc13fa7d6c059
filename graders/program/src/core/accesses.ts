import { type Cpu, run, type Watcher } from "@asmgrade/simulator";
import { CannotStart, type Program } from "./program.ts";
import { type Cell, type RunRules, type Started, startCase, toBytes } from "./start.ts";
import type { Case } from "./suite.ts";

/** A watched run is interpreted, and so is many times slower than one that is only judged. */
const MAX_WATCHED_STEPS = 20_000;

/** What a run read and wrote, in terms of its case and not of its layout. */
export interface Accesses {
  /** For each input of the case, in an order that the case alone fixes: whether the run read it, if that can be told. */
  reads: (boolean | undefined)[];
  wrote(cell: Cell): boolean;
  /** The run was still going when the watching ended. */
  isCutShort: boolean;
}

/** Words of memory that a case gives together. */
interface Block {
  start: number;
  words: number;
}

class AccessWatcher implements Watcher {
  /** For each unit of memory, the addresses of the instructions that read it. */
  readonly readers = new Map<number, Set<number>>();
  /** The units that were read while they still held what the run began with. */
  readonly readAsGiven = new Set<number>();
  readonly writtenUnits = new Set<number>();
  readonly writtenRegisters = new Set<number>();

  readMemory(cpu: Cpu, address: number, count: number, memory: Cpu["memory"]): void {
    if (memory !== cpu.memory) return;
    for (let unit = address; unit < address + count; unit++) {
      this.readers.set(unit, (this.readers.get(unit) ?? new Set<number>()).add(cpu.lastAddress));
      if (!this.writtenUnits.has(unit)) this.readAsGiven.add(unit);
    }
  }

  writeMemory(cpu: Cpu, address: number, count: number, memory: Cpu["memory"]): void {
    if (memory !== cpu.memory) return;
    for (let unit = address; unit < address + count; unit++) this.writtenUnits.add(unit);
  }

  writeRegister(_: Cpu, index: number): void {
    this.writtenRegisters.add(index);
  }
}

/** A front end that reads an array hands it over by a register that points to it. */
function frontEndArray({ machine }: Program, { set }: Case, { cpu, givenRegisters }: Started): Block[] {
  if (!set.frontEnd || !machine.frontEnds?.[set.frontEnd.name]?.startsWithLength) return [];
  const words = set.frontEnd.values.length - 1;
  const isCode = (address: number) =>
    cpu.executable.image.some(({ at, units }) => address >= at && address < at + units.length);
  const start = [...givenRegisters]
    .map((index) => cpu.registers.get(index))
    .find((address) => cpu.memory.isWritten(address, words * machine.geometry.unitsPerWord) && !isCode(address));
  return words > 0 && start !== undefined ? [{ start, words }] : [];
}

function blocksOf(program: Program, testCase: Case, started: Started): Block[] {
  const placed = Object.entries(testCase.set.memory).map(([place, { length }]) => ({
    start: program.address(place, length),
    words: length,
  }));
  return [...placed, ...frontEndArray(program, testCase, started)];
}

/**
 * Whether each word of each block was read, with the word on either side of the block. What lies there depends on the
 * layout, so it counts only if an instruction that reads the block reads it too, as in a loop that goes too far.
 */
function wordsRead({ readers, readAsGiven }: AccessWatcher, blocks: readonly Block[], unitsPerWord: number) {
  const unitsOf = (start: number, words = 1) => Array.from({ length: words * unitsPerWord }, (_, at) => start + at);
  const readersOf = (units: number[]) => units.flatMap((unit) => [...(readers.get(unit) ?? [])]);
  const isGiven = (address: number) =>
    blocks.some(({ start, words }) => address >= start && address < start + words * unitsPerWord);
  return blocks.flatMap(({ start, words }) => {
    const own = new Set(readersOf(unitsOf(start, words)));
    const isOverrun = (address: number) => {
      const others = readersOf(unitsOf(address));
      // A loop may rightly go from one single word to the next.
      if (others.length === 0 || (words === 1 && isGiven(address))) return false;
      return own.size === 0 && words > 1 ? undefined : others.some((reader) => own.has(reader));
    };
    const inside = Array.from({ length: words }, (_, index) =>
      unitsOf(start + index * unitsPerWord).some((unit) => readAsGiven.has(unit)),
    );
    return [isOverrun(start - unitsPerWord), ...inside, isOverrun(start + words * unitsPerWord)];
  });
}

function watch(program: Program, rules: RunRules, testCase: Case): Accesses {
  const started = startCase(program, rules, testCase);
  const blocks = blocksOf(program, testCase, started);
  const { cpu } = started;
  const watcher = new AccessWatcher();
  cpu.watchers = [watcher];
  const stop = run(cpu, { maxSteps: Math.min(rules.maxSteps, MAX_WATCHED_STEPS), findEndlessLoops: true });
  const bytesRead = Array.from(toBytes(testCase.set.input), (_, index) => index < cpu.inputPosition);
  return {
    reads: [...wordsRead(watcher, blocks, program.machine.geometry.unitsPerWord), ...bytesRead],
    wrote: ({ register, address }) =>
      register === undefined ? watcher.writtenUnits.has(address) : watcher.writtenRegisters.has(register),
    isCutShort: stop.reason === "step-limit" && cpu.steps === MAX_WATCHED_STEPS,
  };
}

/** Runs a case again, watched. Undefined when it cannot start. */
export function accessesOf(program: Program, rules: RunRules, testCase: Case): Accesses | undefined {
  try {
    return watch(program, rules, testCase);
  } catch (error) {
    if (error instanceof CannotStart) return undefined;
    throw error;
  }
}
