import type { Assignment, SimulatorDefinition } from "@asmgrade/course/assignment";
import { type Grader, type GraderOptions, machineOf } from "@asmgrade/harness";
import { nativeGrader, planTests } from "@asmgrade/native-grading";
import { caseSupplier } from "./cases.ts";
import { contractOf } from "./contract.ts";
import { examine } from "./examine.ts";
import type { programGenerators } from "./generators/index.ts";

export async function prepare(
  assignment: Assignment<SimulatorDefinition>,
  options: GraderOptions,
  generators?: typeof programGenerators,
): Promise<Grader> {
  const contract = contractOf(assignment, await machineOf(assignment));
  const supplier = caseSupplier(assignment, contract, await generators?.(assignment, contract));
  const groups = planTests(assignment, assignment.definition.groups, options, supplier);
  return nativeGrader(assignment, options, groups, (runner) => ({
    examine: (test, hidden) => examine(contract, runner, test, hidden),
  }));
}
