import {
  BufferedDevices,
  type Cpu,
  pendingStop,
  type StepRecord,
  type Stop,
  step,
  tracer,
  undo,
} from "@asmgrade/simulator";
import type { Cell } from "./cells.ts";

/** At least this many steps can be taken back. */
export const HISTORY_STEPS = 10_000;

interface Past {
  record: StepRecord;
  outputLengthAfter: number;
  /** Take back what a person changed after this step. */
  edits?: (() => void)[];
}

/** One run of a program, forwards and backwards. */
export class Debugger {
  stop: Stop | undefined;
  private readonly devices = new BufferedDevices();
  private history: Past[] = [];
  /** The output's length before the oldest step of the history. */
  private settledOutput = 0;

  /** `cpu` is in its starting state. */
  constructor(
    readonly cpu: Cpu,
    inputAt: (position: number) => number | undefined,
  ) {
    const write = (byte: number) => this.devices.write(byte);
    cpu.devices = { inputAt, write, writeError: write };
    cpu.watchers = [...cpu.watchers, tracer(cpu, (record) => this.remember(record))];
  }

  get output(): readonly number[] {
    return this.devices.output;
  }

  get canGoBack(): boolean {
    return this.history.length > 0;
  }

  /** Up to `count` of the latest steps, oldest first. */
  latest(count: number): StepRecord[] {
    return this.history.slice(Math.max(0, this.history.length - count)).map(({ record }) => record);
  }

  /** Runs up to `count` steps. Returns whether it ended early at one of the addresses in `breakpoints`. */
  advance(count: number, breakpoints: ReadonlySet<number> = new Set()): boolean {
    for (let done = 0; done < count && !this.stop; done++) {
      this.stop = step(this.cpu);
      if (!this.stop && breakpoints.has(this.cpu.pc)) return true;
    }
    this.stop ??= pendingStop(this.cpu);
    return false;
  }

  back(): void {
    const past = this.history.pop();
    if (!past) return;
    for (const takeBack of past.edits?.toReversed() ?? []) takeBack();
    undo(past.record);
    this.devices.output.length = this.history.at(-1)?.outputLengthAfter ?? this.settledOutput;
    this.stop = undefined;
  }

  /** Stepping back past this moment takes the edit back too. */
  edit(cell: Cell, value: number): void {
    const before = cell.read();
    const past = this.history.at(-1);
    if (past) past.edits = [...(past.edits ?? []), () => cell.write(before)];
    cell.write(value);
    // The edit may have removed the cause of a fault.
    if (this.stop?.reason === "fault") this.stop = undefined;
  }

  private remember(record: StepRecord): void {
    this.history.push({ record, outputLengthAfter: this.output.length });
    if (this.history.length < 2 * HISTORY_STEPS) return;
    this.settledOutput = this.history[HISTORY_STEPS - 1]?.outputLengthAfter ?? 0;
    this.history = this.history.slice(HISTORY_STEPS);
  }
}
