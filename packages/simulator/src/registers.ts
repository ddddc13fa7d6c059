import { unsigned } from "@asmgrade/formats";
import type { RegisterSpec } from "./architecture.ts";

const LOW_RANGE = 2 ** 32;

export class Registers {
  /** For fast paths: cell N is the low 32 bits of register N. Any higher bits follow, after all the low ones. */
  readonly cells: Int32Array;

  constructor(readonly specs: readonly RegisterSpec[]) {
    this.cells = new Int32Array(2 * specs.length);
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

/** A register's number, from its name or an alias in any case. */
export function findRegister(specs: readonly RegisterSpec[], name: string): number | undefined {
  const wanted = name.toLowerCase();
  const isWanted = (candidate: string) => candidate.toLowerCase() === wanted;
  const index = specs.findIndex(
    (spec) => spec.kind !== "internal" && (isWanted(spec.name) || spec.aliases?.some(isWanted)),
  );
  return index < 0 ? undefined : index;
}
