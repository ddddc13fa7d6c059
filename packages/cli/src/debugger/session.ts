import { setImmediate as letEventsIn } from "node:timers/promises";
import { counted } from "@asmgrade/base";
import { printable, type Style } from "@asmgrade/reports/terminal";
import { type Point, pendingStop, ReversibleRun, type Sliced } from "@asmgrade/simulator";
import type { Target } from "./target.ts";
import { View } from "./view.ts";

const RECORDED_STEPS = 500;

/** The name is as the user would say it: "line 12". */
export type NamedPoint = Point & { number: number; name: string };

async function finish<Result>(work: Sliced<Result>): Promise<Result> {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
    await letEventsIn();
  }
}

function describeHit({ kind, number, name }: NamedPoint): string {
  return printable(kind === "break" ? `Breakpoint ${number}, ${name}.` : `Watch ${number}: ${name} changed.`);
}

/** What each command works on. Each move gives the lines that tell of it. */
export class Session {
  readonly run: ReversibleRun;
  readonly view: View;
  /** By their numbers, which are never reused. */
  readonly points = new Map<number, NamedPoint>();
  private lastPointNumber = 0;

  constructor(
    readonly target: Target,
    style: Style,
  ) {
    this.run = new ReversibleRun({ start: target.start, recordedSteps: RECORDED_STEPS });
    this.view = new View(target, this.points, style);
  }

  addPoint(point: Point, name: string): NamedPoint {
    const named = { ...point, name, number: ++this.lastPointNumber };
    this.points.set(named.number, named);
    return named;
  }

  /** Where the run stands before its first step. A program may have nothing to run. */
  opening(): string[] {
    const stop = pendingStop(this.run.cpu);
    return stop ? this.view.ending(stop) : this.view.position();
  }

  async forward(wanted: number): Promise<string[]> {
    const { run, view } = this;
    const move = run.forward(Math.min(wanted, this.target.maxSteps), () => [...this.points.values()]);
    const { steps, output, hit, wasInterrupted } = await finish(move);
    const showsEffects = steps === 1 || hit.some(({ kind }) => kind === "watch");
    const effects = showsEffects ? run.latest(1).flatMap((record) => view.effects(record)) : [];
    const lines = [...view.output("output", output), ...hit.map(describeHit), ...effects];
    const stop = run.stop ?? pendingStop(run.cpu);
    if (stop) {
      const nextStep = steps === 0 && stop.reason === "halt" ? ["Use `back` or `restart` to see it again."] : [];
      return [...lines, ...view.ending(stop), ...nextStep, ...(stop.reason === "fault" ? view.position() : [])];
    }
    if (wasInterrupted) lines.push(`Interrupted after ${counted(steps, "step")}.`);
    else if (steps < wanted && hit.length === 0) {
      lines.push(`Still running after ${counted(steps, "step")}, the budget; it may be in an endless loop.`);
    }
    return [...lines, ...view.position()];
  }

  async back(wanted: number): Promise<string[]> {
    const { run, view } = this;
    const { steps, output } = await finish(run.back(wanted));
    const lines = view.output("took back output", output);
    if (steps < wanted) lines.push("This is the start of the run.");
    if (steps > wanted) lines.push(`Interrupted while running again from the start, ${counted(steps, "step")} back.`);
    return [...lines, ...view.position()];
  }

  async restart(): Promise<string[]> {
    await finish(this.run.back(Number.POSITIVE_INFINITY));
    return this.opening();
  }
}
