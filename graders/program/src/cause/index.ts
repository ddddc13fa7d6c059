import { groupBy } from "@asmgrade/base";
import type { Program } from "../core/program.ts";
import type { Failure } from "../core/shrink.ts";
import type { RunRules } from "../core/start.ts";
import type { Case } from "../core/suite.ts";
import { numbersAsAddresses, swallowedInstructions } from "./addresses.ts";
import { misusedArrays } from "./arrays.ts";
import type { Cause, Finding } from "./cause.ts";
import { clobberedRegisters } from "./clobbers.ts";
import { fallingIntoRoutine, runningData } from "./falling.ts";
import { Inspection } from "./inspection.ts";
import { unpreservedRegister } from "./preserved.ts";
import { endlessRecursion } from "./recursion.ts";
import { strayReturn } from "./returns.ts";
import { unbalancedStack } from "./stack.ts";
import { unsetValues } from "./unset.ts";

export type { Cause };

/** Of two findings at one step, the earlier family's is the more exact. */
const FAMILIES: readonly ((inspection: Inspection) => Finding[])[] = [
  swallowedInstructions,
  endlessRecursion,
  fallingIntoRoutine,
  strayReturn,
  unbalancedStack,
  unpreservedRegister,
  runningData,
  numbersAsAddresses,
  misusedArrays,
  clobberedRegisters,
  unsetValues,
];

/**
 * The mistakes that a run shows and that its failure depends on, the earliest first. For a run that passes, they are
 * all that look like mistakes, and none is certain. `passing` has cases that the program passes: a small case can
 * pass an experiment by luck, and one that breaks these proves nothing.
 */
export function causesOf(program: Program, rules: RunRules, failure: Failure, passing: readonly Case[] = []): Cause[] {
  const { startError, passed, ending } = failure.outcome;
  if (startError || !ending) return [];
  const inspection = new Inspection(program, rules, failure, passing);
  const findings = FAMILIES.flatMap((family) => family(inspection))
    .filter(({ lines, at }) => lines.length > 0 && program.assembly.placementAt(at.address)?.kind === "instruction")
    .sort((a, b) => a.at.index - b.at.index);
  // What only looks like a mistake, after a certain one, is most likely its effect.
  const firstCertain = passed ? -1 : findings.findIndex(({ isCertain }) => isCertain);
  const kept = findings.filter(({ isCertain }, index) => isCertain || firstCertain < 0 || index < firstCertain);
  return [...groupBy(kept, ({ message }) => message).values()].map((alike) => {
    const { at, ...cause } = alike.find(({ isCertain }) => isCertain) ?? alike[0];
    return { ...cause, isCertain: cause.isCertain && !passed };
  });
}
