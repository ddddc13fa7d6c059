import type { StepRecord } from "@asmgrade/simulator";

export interface Breakpoint {
  kind: "break";
  /** As the user would say it: "line 12". */
  name: string;
  address: number;
}

/** A register, or the memory from `start` up to `end`. */
export type Watched = { register: number } | { start: number; end: number };

export interface Watch {
  kind: "watch";
  name: string;
  watched: Watched;
}

export type Point = Breakpoint | Watch;

/** The first write to a place counts as a change, whatever the place happened to hold. */
function changes({ registers, memory }: StepRecord, watched: Watched): boolean {
  if ("register" in watched) {
    return registers.some(({ index, before, after }) => index === watched.register && before !== after);
  }
  return memory.some(
    ({ address, count, before, after, writtenBefore }) =>
      address < watched.end && address + count > watched.start && (before !== after || writtenBefore < count),
  );
}

/** Breakpoints and watches, under numbers that are never reused. */
export class Points {
  readonly byNumber = new Map<number, Point>();
  private lastNumber = 0;

  add(point: Point): number {
    this.byNumber.set(++this.lastNumber, point);
    return this.lastNumber;
  }

  /** The numbers of those that stop a run which has just done `record` and is now at `pc`. */
  hitBy(record: StepRecord, pc: number): number[] {
    const hit: number[] = [];
    for (const [number, point] of this.byNumber) {
      if (point.kind === "break" ? point.address === pc : changes(record, point.watched)) hit.push(number);
    }
    return hit;
  }

  breaksAt(address: number): boolean {
    return [...this.byNumber.values()].some((point) => point.kind === "break" && point.address === address);
  }
}
