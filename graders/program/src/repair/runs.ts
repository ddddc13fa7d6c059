import type { Outcome } from "../core/outcome.ts";
import type { Case } from "../core/suite.ts";
import type { RunRecord } from "../flow/record.ts";

/** One case on one program, both judged and recorded. */
export interface Run {
  testCase: Case;
  outcome: Outcome;
  record: RunRecord;
}

export const resultRegisters = ({ outcome }: Run) => outcome.values.flatMap(({ cell }) => cell.register ?? []);

/** The registers whose last values are judged. Under a calling convention that may be any of them. */
export function checkedRegisters(run: Run): number[] {
  const { expect } = run.testCase;
  return expect.convention || run.outcome.violations.length > 0 ? [...run.record.initial.keys()] : resultRegisters(run);
}

/** How many bytes of the output are right, however the run ends. */
export function matchingBytes(outcome: Outcome | undefined): number {
  const { actual = [], expected: [wanted = []] = [] } = outcome?.output ?? {};
  return [...wanted].filter((byte, at) => actual[at] === byte).length;
}

/** From 0, for a run that ends badly, to 1 for one that passes. */
export function closeness(outcome: Outcome): number {
  const { passed, endedBadly, values, output, violations } = outcome;
  if (passed || endedBadly) return Number(passed);
  const { actual = [], expected: [wanted = []] = [] } = output ?? {};
  const parts = values.length + Math.max(wanted.length, actual.length) + violations.length;
  return 0.4 + (0.5 * (values.filter(({ matches }) => matches).length + matchingBytes(outcome))) / Math.max(parts, 1);
}
