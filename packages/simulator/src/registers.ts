import { unsigned } from "@asmgrade/base";
import type { RegisterSpec } from "./architecture.ts";

const LOW_RANGE = 2 ** 32;

export class Registers {
  /** For fast paths: cell N is the low 32 bits of register N. Any higher bits follow, after all the low ones. */
  readonly cells: Int32Array;

  constructor(readonly specs: readonly RegisterSpec[]) {
    // With a buffer of its own even a small array has a fixed address, which a fast path can be compiled for.
    this.cells = new Int32Array(new ArrayBuffer(2 * specs.length * Int32Array.BYTES_PER_ELEMENT));
  }

  /** Unsigned. */
  get(index: number): number {
    return ((this.cells[index] ?? 0) >>> 0) + (this.cells[this.specs.length + index] ?? 0) * LOW_RANGE;
  }

  /** Keeps as many low bits as the register has. */
  set(index: number, value: number): void {
    const spec = this.specs[index];
    if (!spec || spec.constantZero) return;
    const kept = unsigned(value, spec.bits);
    this.cells[index] = kept;
    if (spec.bits > 32) this.cells[this.specs.length + index] = kept / LOW_RANGE;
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
  if (!numbersBySpecs.has(specs)) numbersBySpecs.set(specs, numbersByName(specs));
  return numbersBySpecs.get(specs)?.get(name.toLowerCase());
}
