import { unsigned } from "@asmgrade/base";
import type { RegisterSpec } from "./architecture.ts";

const LOW_RANGE = 2 ** 32;

export class Registers {
  /** Cell N is the low 32 bits of register N. Any higher bits follow, after all the low ones. */
  readonly cells: Int32Array;
  /** For each register, the bits of its low cell that a write changes. */
  readonly masks: Int32Array;
  /** 1 for each register that holds nothing a program may use. Only kept while `UnwrittenReads` watches. */
  readonly unwritten: Uint8Array;

  constructor(readonly specs: readonly RegisterSpec[]) {
    // With a buffer of its own even a small array has a fixed address, which code can be compiled for.
    this.cells = new Int32Array(new ArrayBuffer(2 * specs.length * Int32Array.BYTES_PER_ELEMENT));
    this.unwritten = new Uint8Array(new ArrayBuffer(specs.length));
    this.masks = Int32Array.from(specs, ({ bits, constantZero }) =>
      constantZero ? 0 : unsigned(-1, Math.min(bits, 32)),
    );
  }

  /** Unsigned, and exact up to 53 bits. */
  get(index: number): number {
    return ((this.cells[index] ?? 0) >>> 0) + ((this.cells[this.specs.length + index] ?? 0) >>> 0) * LOW_RANGE;
  }

  /** Unsigned. */
  getWide(index: number): bigint {
    const [low = 0, high = 0] = [this.cells[index], this.cells[this.specs.length + index]];
    return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
  }

  /** Keeps as many low bits as the register has. */
  set(index: number, value: number | bigint): void {
    const bits = this.specs[index]?.bits ?? 0;
    if (typeof value === "number" && bits <= 32) {
      this.cells[index] = value & (this.masks[index] ?? 0);
      return;
    }
    const kept = BigInt.asUintN(bits, BigInt(value));
    this.cells[index] = Number(kept & 0xffffffffn) & (this.masks[index] ?? 0);
    this.cells[this.specs.length + index] = Number(kept >> 32n);
  }

  /** Returns a way to make a register just as it is now. */
  backUp(index: number): () => void {
    const { cells, unwritten, specs } = this;
    const [low = 0, high = 0, wasUnwritten = 0] = [cells[index], cells[specs.length + index], unwritten[index]];
    return () => {
      cells[index] = low;
      cells[specs.length + index] = high;
      unwritten[index] = wasUnwritten;
    };
  }
}

const numbersBySpecs = new WeakMap<readonly RegisterSpec[], Map<string, number>>();

function numbersByName(specs: readonly RegisterSpec[]): Map<string, number> {
  const entries = specs.flatMap(({ name, aliases = [] }, index) =>
    [name, ...aliases].map((spelling) => [spelling.toLowerCase(), index] as const),
  );
  // Reversed, so that the first register with a name keeps it.
  return new Map(entries.reverse());
}

/** A register's number, from its name or an alias in any case. */
export function findRegister(specs: readonly RegisterSpec[], name: string): number | undefined {
  let numbers = numbersBySpecs.get(specs);
  if (!numbers) {
    numbers = numbersByName(specs);
    numbersBySpecs.set(specs, numbers);
  }
  return numbers.get(name) ?? numbers.get(name.toLowerCase());
}
