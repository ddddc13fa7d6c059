import type { Cpu } from "./cpu.ts";
import { PAGE_SHIFT } from "./memory.ts";

/**
 * One instruction as JavaScript, built only from our own text and decoded numbers. It may use:
 *
 * - `r`, the registers' cells;
 * - `units` (signed, where they have 32 bits), `written` and `touched`, the memory's arrays;
 * - `bytes` and `marks`, DataViews of `units` and `written`;
 * - `at`, `x` and `y`, integers for its own use.
 */
export interface Translation {
  /** How many units it was read from. */
  size: number;
  /** Statements. Before they change anything, they may leave the instruction to the slower paths with `leaveIf`. */
  code?: string;
  /** Taken after `code`, when the expression `when` is true or absent. */
  jump?: { when?: string; to: number | "at" };
}

/** Undefined for an instruction that is left to the slower paths. */
export type Translate = (cpu: Cpu, address: number) => Translation | undefined;

export function leaveIf(condition: string): string {
  return `if (${condition}) break running;`;
}

/** Only the plain path makes the first store to a page; `Memory` says why. */
export function leaveIfUntouched(address: string): string {
  return leaveIf(`touched[(${address}) >>> ${PAGE_SHIFT}] === 0`);
}

/** Stores one unit at `at`. */
export function storeUnit(value: string): string {
  return `${leaveIfUntouched("at")} units[at] = ${value}; written[at] = 1;`;
}

/** For a machine whose register 0 is always zero. */
export function setUnlessZero(register: number, value: string): string {
  return register === 0 ? "" : `r[${register}] = ${value};`;
}
