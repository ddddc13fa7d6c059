import { lineAt } from "@asmgrade/machines";
import { type Cpu, type Memory, run, type Stop, type Watcher } from "@asmgrade/simulator";
import type { Program } from "../core/program.ts";
import { type RunRules, startCase } from "../core/start.ts";
import type { Case } from "../core/suite.ts";

/** One instruction's use of a register, or of `count` units of memory. */
interface Access {
  step: Step;
  register: number | undefined;
  address: number | undefined;
  count: number;
  value: number;
}

export interface Read extends Access {
  /** The write that it sees. Undefined when the value was there before the run. */
  source: Write | undefined;
  /** Neither the run, the program's data nor the test has given it a value. */
  isUnset: boolean;
}

export interface Write extends Access {
  /** The write that it replaces. */
  replaced: Write | undefined;
  reads: Read[];
}

export interface Step {
  /** Counts from 0. */
  index: number;
  address: number;
  line: number | undefined;
  /** Where the run would go on if it did not jump, and where it did go on. */
  next: number;
  target: number;
  reads: Read[];
  writes: Write[];
  /** How many bytes the run had written when this step ended. */
  outputLength: number;
}

/** Where each value of a run came from, and where it went. */
export interface RunRecord {
  /** An instruction that faults is the last, with what it had read. */
  steps: Step[];
  stop: Stop;
  /** The registers' values at the start, and those of them that the machine or the test gave. */
  initial: readonly number[];
  givenRegisters: ReadonlySet<number>;
  /** Of a run that calls one subroutine. */
  returnAddress: number | undefined;
  /** The last write to each register, and to each unit of memory. */
  lastToRegister: readonly (Write | undefined)[];
  lastToAddress: ReadonlyMap<number, Write>;
}

class Recorder implements Watcher {
  readonly steps: Step[] = [];
  readonly lastToRegister: (Write | undefined)[] = [];
  readonly lastToAddress = new Map<number, Write>();
  private outputLength = 0;

  constructor(
    private readonly program: Program,
    private readonly givenRegisters: ReadonlySet<number>,
  ) {}

  private get step(): Step {
    return this.steps[this.steps.length - 1] as Step;
  }

  beforeStep({ pc: address }: Cpu): void {
    const { steps, outputLength } = this;
    const line = lineAt(this.program.assembly, address);
    steps.push({
      index: steps.length,
      address,
      line,
      next: address,
      target: address,
      reads: [],
      writes: [],
      outputLength,
    });
  }

  readRegister({ registers }: Cpu, register: number): void {
    if (registers.specs[register]?.constantZero) return;
    const source = this.lastToRegister[register];
    const isUnset = !source && !this.givenRegisters.has(register);
    this.read({
      step: this.step,
      register,
      address: undefined,
      count: 1,
      value: registers.get(register),
      source,
      isUnset,
    });
  }

  readMemory(cpu: Cpu, address: number, count: number, memory: Memory): void {
    if (memory !== cpu.memory) return;
    let source: Write | undefined;
    for (let at = address; at < address + count; at++) {
      const write = this.lastToAddress.get(at);
      if (write && (!source || write.step.index > source.step.index)) source = write;
    }
    const [value, isUnset] = [memory.read(address, count), !memory.isWritten(address, count)];
    this.read({ step: this.step, register: undefined, address, count, value, source, isUnset });
  }

  writeRegister({ registers }: Cpu, register: number): void {
    if (registers.specs[register]?.constantZero) return;
    this.lastToRegister[register] = this.write(register, undefined, 1, this.lastToRegister[register]);
  }

  writeMemory(cpu: Cpu, address: number, count: number, memory: Memory): void {
    if (memory !== cpu.memory) return;
    const write = this.write(undefined, address, count, this.lastToAddress.get(address));
    for (let at = address; at < address + count; at++) this.lastToAddress.set(at, write);
  }

  output(): void {
    this.outputLength++;
  }

  afterStep(cpu: Cpu, next: number): void {
    const { step } = this;
    step.next = next;
    step.target = cpu.pc;
    step.outputLength = this.outputLength;
    for (const write of step.writes) {
      const { register, address = 0, count } = write;
      write.value = register === undefined ? cpu.memory.read(address, count) : cpu.registers.get(register);
    }
  }

  private read(read: Read): void {
    read.step.reads.push(read);
    read.source?.reads.push(read);
  }

  private write(register: number | undefined, address: number | undefined, count: number, replaced?: Write): Write {
    const write: Write = { step: this.step, register, address, count, value: 0, replaced, reads: [] };
    write.step.writes.push(write);
    return write;
  }
}

/** Runs a case again, for `maxSteps` at most. It keeps every step, so the limit must be modest. */
export function recordRun(program: Program, rules: RunRules, testCase: Case, maxSteps: number): RunRecord {
  const { cpu, givenRegisters } = startCase(program, rules, testCase);
  const initial = cpu.registers.specs.map((_, index) => cpu.registers.get(index));
  const recorder = new Recorder(program, givenRegisters);
  cpu.watchers = [recorder];
  const stop = run(cpu, { maxSteps: Math.min(maxSteps, rules.maxSteps) });
  const { steps, lastToRegister, lastToAddress } = recorder;
  return { steps, stop, initial, givenRegisters, returnAddress: cpu.returnAddress, lastToRegister, lastToAddress };
}
