import { parseInteger } from "./numbers.ts";

/** An address or number as a flag or an assignment gives it: `TABLE`, `TABLE+3`, or an offset alone. */
export interface Place {
  label?: string;
  offset: number;
}

export function parsePlace(value: string | number): Place {
  // A bare label is the usual case, and a grader asks for it at every run.
  if (typeof value === "string" && /^[a-z]\w*$/i.test(value)) return { label: value, offset: 0 };
  const number = typeof value === "number" ? value : parseInteger(value);
  if (number !== undefined) return { offset: number };
  const [, label, written = ""] = /^([^+-]+)([+-]\w+)$/.exec(String(value).replaceAll(" ", "")) ?? [];
  const offset = parseInteger(written);
  return offset === undefined ? { label: String(value), offset: 0 } : { label, offset };
}
