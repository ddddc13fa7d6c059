import type { Program } from "../core/program.ts";
import type { Failure } from "../core/shrink.ts";
import type { RunRules } from "../core/start.ts";
import type { Cause, Finding } from "./cause.ts";
import { Inspection } from "./inspection.ts";
import { endlessRecursion } from "./recursion.ts";

export type { Cause };

const FAMILIES: readonly ((inspection: Inspection) => Finding[])[] = [endlessRecursion];

/**
 * The mistakes that a run shows and that its failure depends on, the earliest first. For a run that passes, they are
 * all that look like mistakes, and none is certain.
 */
export function causesOf(program: Program, rules: RunRules, failure: Failure): Cause[] {
  if (failure.outcome.startError) return [];
  const inspection = new Inspection(program, rules, failure);
  const findings = FAMILIES.flatMap((family) => family(inspection)).sort((a, b) => a.at.index - b.at.index);
  return findings.map(({ at, ...cause }) => cause);
}
