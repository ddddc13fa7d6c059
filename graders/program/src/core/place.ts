import { parsePlace } from "@asmgrade/base";
import type { Value } from "./suite.ts";

export function isLabel(value: Value): boolean {
  return parsePlace(value).label !== undefined;
}

/** The place `distance` units further on. */
export function offsetPlace(value: Value, distance: number): Value {
  const { label, offset } = parsePlace(value);
  const total = offset + distance;
  if (label === undefined) return total;
  return total === 0 ? label : `${label}${total > 0 ? "+" : ""}${total}`;
}
