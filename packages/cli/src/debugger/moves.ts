import { counted, parseInteger, quoted, UsageError } from "@asmgrade/base";
import { printable } from "@asmgrade/reports/terminal";
import { pendingStop } from "@asmgrade/simulator";
import type { Context } from "./context.ts";
import type { Advance } from "./session.ts";

function countIn(command: string, text = "1"): number {
  const count = parseInteger(text) ?? 0;
  if (count > 0) return count;
  throw new UsageError(`${command} takes a number of steps, 1 or more, found ${quoted(text)}`);
}

function hitLines({ session }: Context, { hit }: Advance): string[] {
  return hit.map((number) => {
    const point = session.points.byNumber.get(number);
    const name = printable(point?.name ?? "");
    return point?.kind === "break" ? `Breakpoint ${number}, ${name}.` : `Watch ${number}: ${name} changed.`;
  });
}

async function advance(context: Context, wanted: number): Promise<string[]> {
  const { session, view } = context;
  const move = await session.forward(Math.min(wanted, session.target.maxSteps));
  const { steps, last, hit, stop, interrupted } = move;
  const isWatched = hit.some((number) => session.points.byNumber.get(number)?.kind === "watch");
  const lines = [
    ...view.output("output", move.output),
    ...hitLines(context, move),
    ...(last && (steps === 1 || isWatched) ? view.effects(last) : []),
  ];
  if (stop) {
    const nextStep = steps === 0 && stop.reason === "halt" ? ["Use `back` or `restart` to see it again."] : [];
    return [...lines, ...view.ending(stop), ...nextStep, ...(stop.reason === "fault" ? view.position() : [])];
  }
  if (interrupted) lines.push(`Interrupted after ${counted(steps, "step")}.`);
  else if (steps < wanted && hit.length === 0) {
    lines.push(`Still running after ${counted(steps, "step")}, the budget; it may be in an endless loop.`);
  }
  return [...lines, ...view.position()];
}

export function stepForward(context: Context, [count]: string[]): Promise<string[]> {
  return advance(context, countIn("step", count));
}

export function continueRun(context: Context): Promise<string[]> {
  return advance(context, Number.POSITIVE_INFINITY);
}

export function stepBack({ session, view }: Context, [count]: string[]): string[] {
  const wanted = countIn("back", count);
  const { steps, output } = session.back(wanted);
  const limit = steps < wanted ? ["This is the start of the run."] : [];
  return [...view.output("took back output", output), ...limit, ...view.position()];
}

/** Where the run stands before its first step. A program may have nothing to run. */
export function opening({ session, view }: Context): string[] {
  const stop = pendingStop(session.target.cpu);
  return stop ? view.ending(stop) : view.position();
}

export function restart(context: Context): string[] {
  context.session.restart();
  return opening(context);
}
