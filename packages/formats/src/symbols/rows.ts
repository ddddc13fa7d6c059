import type { Span } from "@asmgrade/base";
import type { Numeral } from "../typed/index.ts";

/** A line of a table, or one of several pairs on it. */
export interface SymbolRow {
  name: string;
  value: number;
  span: Span;
}

export function numberOf({ digits, isMarked }: Numeral, radix: 10 | 16, isNegative: boolean): number | undefined {
  const magnitude = radix === 16 || isMarked ? Number.parseInt(digits, 16) : Number(/^\d+$/.exec(digits)?.[0]);
  if (!Number.isSafeInteger(magnitude)) return undefined;
  return isNegative ? 0 - magnitude : magnitude;
}
