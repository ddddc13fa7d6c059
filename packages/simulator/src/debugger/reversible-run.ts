import type { Stop } from "../architecture.ts";
import type { Cpu } from "../cpu.ts";
import type { BufferedDevices } from "../devices.ts";
import { pendingStop, run, step } from "../run.ts";
import { type StepRecord, tracer, undo } from "../trace.ts";
import { isHit, type Location, type Point } from "./points.ts";

interface ReversibleRunOptions {
  /** Puts a CPU in the state that the run starts from: the same CPU and the same state each time. */
  start(): { cpu: Cpu; devices: BufferedDevices };
  /** How many of the latest steps to keep a record of. */
  recordedSteps: number;
  /** Whether a machine's second output, for errors, joins the first. */
  joinsErrorOutput?: boolean;
}

/** Work that yields after each slice of steps, so that its caller can let events in. It must be run to its end. */
export type Sliced<Result = void> = Generator<void, Result, void>;

const STEPS_IN_A_SLICE = 20_000;

interface Move {
  steps: number;
  /** What was printed, or taken back. */
  output: number[];
  wasInterrupted: boolean;
}

/** Something that a person did to the run once `step` steps had run. */
interface Edit {
  step: number;
  /** Returns a way to take it back. */
  apply(): () => void;
  takeBack(): void;
}

/**
 * A run that goes forward and back: the model under every debugger. Recent steps are undone from their records. Older
 * ones are reached by a replay, which runs from the start and makes each edit again at its step.
 */
export class ReversibleRun {
  readonly cpu: Cpu;
  /** Takes the place of the starting input for the steps to come. A replay still reads what the run first read. */
  input: Uint8Array | undefined;
  /** Why the last move forward could go no further, if so. */
  stop: Stop | undefined;
  output: number[] = [];
  isReplaying = false;
  private recent: { record: StepRecord; outputLengthBefore: number }[] = [];
  private edits: Edit[] = [];
  private inputInUse: Uint8Array | undefined;
  private isInterrupted = false;

  constructor(private readonly options: ReversibleRunOptions) {
    this.cpu = this.start();
  }

  /** Up to `count` of the latest steps, oldest first. A run that ended at full speed has none until `back(0)`. */
  latest(count: number): StepRecord[] {
    return this.recent.slice(Math.max(this.recent.length - count, 0)).map(({ record }) => record);
  }

  /** Ends the move that is under way early. A replay stays where it has got to. */
  interrupt(): void {
    this.isInterrupted = true;
  }

  /** Goes `limit` steps, or until the program stops or some points are `hit`. Each slice asks for the points afresh. */
  *forward<P extends Point>(limit: number, points: () => readonly P[] = () => []): Sliced<Move & { hit: P[] }> {
    const { cpu, output } = this;
    const [from, printed] = [cpu.steps, output.length];
    let goal = from + limit;
    let hit: P[] = [];
    this.stop = undefined;
    this.isInterrupted = false;
    for (;;) {
      this.takeUpInput();
      ({ stop: this.stop, hit } = this.slice(goal, points()));
      if (this.stop || hit.length > 0 || cpu.steps >= goal) break;
      yield;
      // Going just far enough to have records saves a replay.
      if (this.isInterrupted) goal = Math.min(goal, cpu.steps + this.options.recordedSteps - this.recent.length);
    }
    if (hit.length === 0) this.stop ??= pendingStop(cpu);
    return { steps: cpu.steps - from, output: output.slice(printed), wasInterrupted: this.isInterrupted, hit };
  }

  /** Takes back up to `limit` steps, and the edits made after them. It leaves a record of the step before those. */
  *back(limit: number): Sliced<Move> {
    const { cpu, output } = this;
    const from = cpu.steps;
    const goal = Math.max(from - limit, 0);
    this.isInterrupted = false;
    let takenBack: number[];
    if (from - goal < this.recent.length) takenBack = output.splice(this.undoTo(goal));
    else {
      yield* this.replayTo(goal);
      takenBack = output.slice(this.output.length);
    }
    if (cpu.steps < from) this.stop = undefined;
    return { steps: from - cpu.steps, output: takenBack, wasInterrupted: this.isInterrupted };
  }

  /** Sets a register or memory, between moves. */
  edit(location: Location, value: number): void {
    const { registers } = this.cpu;
    this.makeEdit(() => {
      if ("register" in location) {
        const takeBack = registers.backUp(location.register);
        registers.set(location.register, value);
        return takeBack;
      }
      const takeBack = location.memory.backUp(location.address, location.count);
      location.memory.write(location.address, value, location.count);
      return takeBack;
    });
    // The edit may have removed the cause of a fault.
    this.stop &&= pendingStop(this.cpu);
  }

  private start(): Cpu {
    const { cpu, devices } = this.options.start();
    const write = (byte: number) => devices.write(byte);
    cpu.devices = {
      inputAt: (position) => (this.inputInUse ? this.inputInUse[position] : devices.inputAt(position)),
      write,
      writeError: this.options.joinsErrorOutput ? write : undefined,
    };
    this.output = devices.output;
    this.recent = [];
    this.edits = [];
    this.inputInUse = undefined;
    return cpu;
  }

  private makeEdit(apply: Edit["apply"]): void {
    this.edits.push({ step: this.cpu.steps, apply, takeBack: apply() });
  }

  private takeUpInput(): void {
    const { input, inputInUse } = this;
    if (input === inputInUse) return;
    this.makeEdit(() => {
      this.inputInUse = input;
      return () => {
        this.inputInUse = inputInUse;
      };
    });
  }

  /** Returns the length that the output had there. */
  private undoTo(goal: number): number {
    const undone = this.recent.splice(this.recent.length - (this.cpu.steps - goal));
    for (const { record } of undone.toReversed()) {
      while (this.edits.at(-1)?.step === this.cpu.steps) this.edits.pop()?.takeBack();
      undo(record);
    }
    return undone[0]?.outputLengthBefore ?? this.output.length;
  }

  private *replayTo(goal: number): Sliced {
    const { cpu } = this;
    const edits = this.edits.filter((edit) => edit.step <= goal).reverse();
    this.start();
    this.isReplaying = true;
    for (let stop: Stop | undefined; ; ) {
      for (let edit = edits.at(-1); edit?.step === cpu.steps; edit = edits.at(-1)) {
        this.makeEdit(edit.apply);
        edits.pop();
      }
      if (stop || cpu.steps >= goal || this.isInterrupted) break;
      ({ stop } = this.slice(goal, [], edits.at(-1)?.step));
      if (cpu.steps < goal) yield;
    }
    this.isReplaying = false;
  }

  /** Steps that no point could stop at, and that are too far from the goal to need a record, run at full speed. */
  private slice<P extends Point>(goal: number, points: readonly P[], pauseAt = goal): { stop?: Stop; hit: P[] } {
    const { cpu } = this;
    const end = Math.min(cpu.steps + STEPS_IN_A_SLICE, pauseAt);
    const unrecordedEnd = points.length > 0 ? 0 : Math.min(end, goal - this.options.recordedSteps);
    if (cpu.steps < unrecordedEnd) {
      const from = cpu.steps;
      const stop = run(cpu, { maxSteps: unrecordedEnd });
      if (cpu.steps > from) this.recent = [];
      if (cpu.steps < unrecordedEnd) return { stop, hit: [] };
    }
    return this.recordTo(end, points);
  }

  private recordTo<P extends Point>(end: number, points: readonly P[]): { stop?: Stop; hit: P[] } {
    const { cpu, recent, output } = this;
    const { recordedSteps } = this.options;
    const { watchers } = cpu;
    let stop: Stop | undefined;
    let hit: P[] = [];
    let outputLengthBefore = output.length;
    const recorder = tracer(cpu, (record) => {
      if (recent.push({ record, outputLengthBefore }) > 2 * recordedSteps) recent.splice(0, recordedSteps);
      outputLengthBefore = output.length;
      hit = points.filter((point) => isHit(point, record, cpu.pc));
    });
    cpu.watchers = [...watchers, recorder];
    while (cpu.steps < end && !stop && hit.length === 0) stop = step(cpu);
    cpu.watchers = watchers;
    return { stop, hit };
  }
}
