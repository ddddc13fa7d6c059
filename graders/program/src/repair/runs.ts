import type { Outcome } from "../core/outcome.ts";
import type { Case } from "../core/suite.ts";
import type { RunRecord } from "../flow/record.ts";

/** One case on one program, both judged and recorded. */
export interface Run {
  testCase: Case;
  outcome: Outcome;
  record: RunRecord;
}

/** The registers whose last values may be judged. A subroutine may have to put any of them back. */
export function checkedRegisters({ testCase, outcome, record }: Run): number[] {
  return testCase.call ? [...record.initial.keys()] : outcome.values.flatMap(({ cell }) => cell.register ?? []);
}
