import { setImmediate as letEventsIn } from "node:timers/promises";
import { pendingStop, run, type StepRecord, type Stop, step, tracer, undo } from "@asmgrade/simulator";
import { Points } from "./points.ts";
import type { Target } from "./target.ts";

/** At least this many recent steps can be undone. A run always goes the same way, so older ones are run again. */
const RECENT_STEPS = 500;
const STEPS_BETWEEN_LOOKS_FOR_CTRL_C = 50_000;

/** What one command did. */
export interface Move {
  steps: number;
  /** What was printed, or taken back. */
  output: number[];
}

interface Pause {
  /** The numbers of the breakpoints and watches that stopped the run. */
  hit: number[];
  /** Why the program can go no further, if so. */
  stop?: Stop | undefined;
}

export interface Advance extends Move, Pause {
  /** The instruction that ran last, if it was recorded. */
  last: StepRecord | undefined;
  interrupted: boolean;
}

/** A run that can go forward and back. It prints nothing. */
export class Session {
  readonly points = new Points();
  private recent: StepRecord[] = [];
  private started: ReturnType<Target["start"]>;
  private interrupted = false;

  constructor(readonly target: Target) {
    this.started = target.start();
  }

  get output(): readonly number[] {
    return this.started.devices.output;
  }

  wordAt(address: number): number {
    return this.target.cpu.memory.peek(address);
  }

  /** Breakpoints and watches stay. */
  restart(): void {
    this.recent = [];
    this.started = this.target.start();
  }

  interrupt(): void {
    this.interrupted = true;
  }

  async forward(limit: number): Promise<Advance> {
    const { cpu } = this.target;
    const [from, printed] = [cpu.steps, this.output.length];
    const goal = from + limit;
    const canHurry = this.points.byNumber.size === 0 && limit > RECENT_STEPS;
    this.interrupted = false;
    let pause: Pause = { hit: [] };
    while (cpu.steps < goal && !pause.stop && pause.hit.length === 0 && !this.interrupted) {
      const stretchEnd = Math.min(cpu.steps + STEPS_BETWEEN_LOOKS_FOR_CTRL_C, goal);
      pause = canHurry ? this.hurryTo(stretchEnd) : this.recordTo(stretchEnd, this.points);
      await letEventsIn();
    }
    return {
      steps: cpu.steps - from,
      output: this.output.slice(printed),
      hit: pause.hit,
      stop: pause.stop ?? pendingStop(cpu),
      last: this.recent.at(-1),
      interrupted: this.interrupted,
    };
  }

  back(limit: number): Move {
    const { cpu } = this.target;
    const { output, overflowed } = this.started.devices;
    const steps = Math.min(limit, cpu.steps);
    if (steps <= this.recent.length && !overflowed) {
      const records = this.recent.splice(this.recent.length - steps).reverse();
      for (const record of records) undo(record);
      return { steps, output: output.splice(output.length - records.flatMap((record) => record.output).length) };
    }
    const goal = cpu.steps - steps;
    this.restart();
    this.hurryTo(Math.max(goal - RECENT_STEPS, 0));
    this.recordTo(goal, new Points());
    return { steps, output: output.slice(this.output.length) };
  }

  /** Runs at full speed, which leaves nothing to undo. */
  private hurryTo(goal: number): Pause {
    const { cpu } = this.target;
    this.recent = [];
    const stop = run(cpu, { maxSteps: goal });
    return { hit: [], stop: cpu.steps < goal ? stop : undefined };
  }

  private recordTo(goal: number, points: Points): Pause {
    const { cpu } = this.target;
    const { watchers } = cpu;
    const pause: Pause = { hit: [] };
    const recorder = tracer(cpu, (record) => {
      if (this.recent.push(record) > 2 * RECENT_STEPS) this.recent.splice(0, RECENT_STEPS);
      pause.hit = points.hitBy(record, cpu.pc);
    });
    cpu.watchers = [...watchers, recorder];
    while (cpu.steps < goal && !pause.stop && pause.hit.length === 0) pause.stop = step(cpu);
    cpu.watchers = watchers;
    return pause;
  }
}
