import { parseInteger } from "@asmgrade/formats";
import type { Value } from "./suite.ts";

/** An address or number as an assignment gives it: a label and an offset, or an offset alone. */
export interface Place {
  label?: string;
  offset: number;
}

export function parsePlace(value: Value): Place {
  const number = typeof value === "number" ? value : parseInteger(value);
  if (number !== undefined) return { offset: number };
  const [, label, written = ""] = /^([^+-]+)([+-]\w+)$/.exec(String(value).replaceAll(" ", "")) ?? [];
  const offset = parseInteger(written);
  return offset === undefined ? { label: String(value), offset: 0 } : { label, offset };
}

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
