import type { Assembly } from "@asmgrade/assembler";
import { latin1, splitLines, unsigned } from "@asmgrade/base";
import { type ObjectModule, unitsByAddress, wordBits } from "@asmgrade/formats";
import type { Machine } from "@asmgrade/machines";
import { type Meaning, readOutput } from "../comparison/index.ts";
import type { Behaviour, Task } from "./observation.ts";

/** All that an output means, as values that can be compared one by one. An address is the key of its unit. */
export type Cells = Map<number | string, number | string>;

const SYMBOL = "symbol ";

export const symbolIn = (key: string) => (key.startsWith(SYMBOL) ? key.slice(SYMBOL.length) : undefined);

function moduleCells(cells: Cells, module: ObjectModule, index: number): void {
  const { start, length, entry, exports = [], imports = [], relocations = [] } = module;
  for (const [name, value] of Object.entries({ start, length, entry })) {
    if (value !== undefined) cells.set(`${name} ${index}`, value);
  }
  for (const item of [...exports, ...imports, ...relocations]) cells.set(`${JSON.stringify(item)} ${index}`, "");
  if (index > 0) for (const [at, unit] of unitsByAddress(module.segments)) cells.set(`${at} ${index}`, unit);
}

export function cellsOf({ geometry }: Machine, { object, symbols, diagnostics }: Meaning, blankIsZero = false): Cells {
  const cells: Cells = unitsByAddress(object.modules[0]?.segments ?? []);
  if (blankIsZero) for (const [at, unit] of cells) if (unit === 0) cells.delete(at);
  for (const [index, module] of object.modules.entries()) moduleCells(cells, module, index);
  for (const [name, value] of symbols) cells.set(SYMBOL + name, unsigned(value, wordBits(geometry)));
  for (const { severity, message } of diagnostics) if (severity === "error") cells.set(`error ${message}`, "");
  return cells;
}

export function differingKeys(a: Cells, b: Cells): (number | string)[] {
  const keys = [];
  for (const [key, value] of a) if (b.get(key) !== value) keys.push(key);
  for (const key of b.keys()) if (!a.has(key)) keys.push(key);
  return keys;
}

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
