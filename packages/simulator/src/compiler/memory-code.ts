// JavaScript for memory accesses. Whatever is out of the ordinary is left to the interpreter, the first store to each
// page included, as any call in a region's loop would make V8 reload every array's length and address at each step.
import type { Cpu } from "../cpu.ts";
import type { Memory } from "../memory.ts";
import { FLAGGED, PAGE_SHIFT, SETTLED, STORED } from "../pages.ts";
import { type Snapshot, snapshot } from "../snapshot.ts";

/** What must be true of the units that a load reads. */
export type ReadCheck = "settled" | "written";

/** Some of the units in a memory's arrays. */
export interface Stretch {
  start: number;
  end: number;
}

export function leaveIf(condition: string): string {
  return `if (${condition}) break running;`;
}

/** The arrays of each address space, under the names that compiled code uses. */
export function arraysOf({ memories }: Cpu): Record<string, ArrayBufferView> {
  const named = memories.flatMap(({ units, unitsView, marks, marksView, pages: { touched } }, space) => {
    const signedUnits = units instanceof Uint32Array ? new Int32Array(units.buffer) : units;
    const arrays = { units: signedUnits, unitsView, marks, marksView, touched };
    return Object.entries(arrays).map(([name, array]) => [`${name}${space}`, array]);
  });
  return Object.fromEntries(named);
}

/** An expression that is true once a stretch of code differs from what it is now. */
export function changeTest({ code, memories }: Cpu, { start, end }: Stretch): string {
  const tests: string[] = [];
  for (let part: Snapshot | undefined = snapshot(code, start, end - start); part; part = part.rest) {
    tests.push(
      `(unitsView${memories.indexOf(code)}.getInt32(${part.unitsOffset}, true) & ${part.unitsMask}) !== ${part.bits}`,
    );
  }
  return tests.join(" || ");
}

/**
 * A stretch of units as pieces that are each read at once. Three bytes are two and one: four would overlap the next
 * word, and a load that overlaps part of a recent store makes the processor wait.
 */
function piecesOf({ geometry: { unitBits, byteOrder } }: Memory, count: number) {
  const sizes = unitBits > 8 ? Array<number>(count).fill(1) : count === 3 ? [2, 1] : [count];
  return sizes.map((size, index) => {
    const offset = sizes.slice(0, index).reduce((total, each) => total + each, 0);
    const shift = unitBits * (byteOrder === "little" ? offset : count - offset - size);
    return { offset, size, shift, type: size === 2 ? "Uint16" : "Int32", isLittle: byteOrder === "little" };
  });
}

type Piece = ReturnType<typeof piecesOf>[number];

/** One load or store. `index` names the variable that holds the place of its first unit in the arrays. */
export class AccessCode {
  private readonly memory: Memory;
  private readonly count: number;
  private readonly pieces: Piece[];

  constructor(
    cpu: Cpu,
    private readonly space: number,
    count: number | undefined,
    private readonly index: string,
  ) {
    this.memory = cpu.space(space);
    this.count = count ?? this.memory.geometry.unitsPerWord;
    this.pieces = piecesOf(this.memory, this.count);
  }

  /** Statements that set `index`, or leave when memory does not serve the address. */
  locate(address: string): string {
    const { memory, count, index } = this;
    const choices = memory.ranges.map(({ start, size, index: first }) => ({
      isInside: `(${address} - ${start | 0}) >>> 0 <= ${size - count}`,
      place: `(${address} + ${(first - start) | 0}) | 0`,
    }));
    const statements = choices.map(({ isInside, place }) => `if (${isInside}) ${index} = ${place}; else`);
    const alignment = memory.space.aligned && count > 1 ? leaveIf(`(${address} >>> 0) % ${count} !== 0`) : "";
    return `let ${index} = 0; ${statements.join(" ")} break running; ${alignment}`;
  }

  /** Statements that leave unless a load passes the check. */
  guardLoad(check: ReadCheck): string {
    const [mask, wanted] = check === "settled" ? [SETTLED, SETTLED] : [STORED | FLAGGED, STORED];
    const tests = this.pieces.map(
      (piece) => `(${this.get("marks", piece)} & ${repeated(mask, piece)}) !== ${repeated(wanted, piece)}`,
    );
    return leaveIf(tests.join(" || "));
  }

  /** An expression. */
  load(): string {
    return this.pieces.map((piece) => `(${this.get("units", piece)} << ${piece.shift})`).join(" | ");
  }

  /** Statements that leave unless the pages of a store have been saved, and it misses the stretches of `code`. */
  guardStore(code: readonly Stretch[]): string {
    const { memory, count, index, space } = this;
    const ends = count === 1 || (memory.space.aligned && count !== 3) ? [0] : [0, count - 1];
    const isUnsaved = ends.map((end) => `touched${space}[(${index} + ${end}) >> ${PAGE_SHIFT}] === 0`);
    const hits = code.map(({ start, end }) => `(${index} + ${count - 1 - start}) >>> 0 < ${end - start + count - 1}`);
    return leaveIf([...isUnsaved, ...hits].join(" || "));
  }

  store(value: string): string {
    const statements = this.pieces.flatMap((piece) => [
      this.set("units", piece, `${value} >> ${piece.shift}`),
      this.set("marks", piece, String(repeated(STORED, piece))),
    ]);
    return statements.join(" ");
  }

  private get(array: "units" | "marks", { offset, size, type, isLittle }: Piece): string {
    const at = `${this.index} + ${offset}`;
    if (size === 1) return `${array}${this.space}[${at}]`;
    return `${array}View${this.space}.get${type}(${at}, ${isLittle || array === "marks"})`;
  }

  private set(array: "units" | "marks", { offset, size, type, isLittle }: Piece, value: string): string {
    const at = `${this.index} + ${offset}`;
    if (size === 1) return `${array}${this.space}[${at}] = ${value};`;
    return `${array}View${this.space}.set${type}(${at}, ${value}, ${isLittle || array === "marks"});`;
  }
}

/** The same mark for each unit of a piece. */
function repeated(mark: number, { size }: Piece): number {
  return (mark * 0x01010101) >>> (32 - 8 * size);
}
