import type { Assembly } from "@asmgrade/assembler";
import { latin1, splitLines } from "@asmgrade/base";
import { readOutput } from "../comparison/index.ts";
import { type Cells, cellsOf, differingKeys } from "./cells.ts";
import type { Behaviour, Task } from "./observation.ts";

/** A distance below this lies only in layout. */
export const WRONG_MEANING = 1;
/** As far apart as outputs with some hundreds of wrong cells, so that getting the outcome right is worth much. */
const OUTCOME = 7;
const NOTHING = new Uint8Array();

/** Part of a cell, so that mending one of two wrong fields in a word counts as progress. */
function cellDistance(a: number | string | undefined, b: number | string | undefined): number {
  if (typeof a !== "number" || typeof b !== "number") return 1;
  const bitsApart = ((a ^ b) >>> 0).toString(2).replaceAll("0", "").length;
  return 0.75 + bitsApart / 128;
}

function linesApart(a: Uint8Array, b: Uint8Array): number {
  const [first, second] = [new Set(splitLines(latin1(a))), new Set(splitLines(latin1(b)))];
  const shared = [...first].filter((line) => second.has(line)).length;
  return 1 + first.size + second.size - 2 * shared;
}

/** 0 for the same in all that is judged. It grows slowly, so that no one source outweighs the rest. */
export type DistanceTo = (other: Behaviour) => number;

/** A student's output is read with the source's `assembly`, as it need not be written as ours is. */
export function distanceFrom(task: Task, seen: Behaviour, isValid: boolean, assembly?: Assembly): DistanceTo {
  const seenCells: (Cells | undefined)[] = [];
  return (other) => {
    if (seen.outcome !== other.outcome) return OUTCOME;
    if (seen.outcome !== "accepted" || !isValid) return 0;
    let [meaning, layout] = [0, 0];
    for (const [index, output] of task.outputs.entries()) {
      const [theirs = NOTHING, ours = NOTHING] = [seen.outputs[index], other.outputs[index]];
      if (Buffer.compare(theirs, ours) === 0) continue;
      const read = (bytes: Uint8Array) =>
        cellsOf(task.machine, readOutput(task.machine, output, bytes, assembly), output.blankIsZero);
      const [a, b] = [seenCells[index] ?? read(theirs), read(ours)];
      seenCells[index] = a;
      for (const key of differingKeys(a, b)) meaning += cellDistance(a.get(key), b.get(key));
      if (output.layout && meaning === 0) layout += linesApart(theirs, ours);
    }
    return meaning > 0 ? WRONG_MEANING + Math.log1p(meaning) : (0.01 * layout) / (layout + 10);
  };
}
