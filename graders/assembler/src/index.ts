import type { AssemblerDefinition, Assignment } from "@asmgrade/course/assignment";
import { type Grader, type GraderOptions, machineOf } from "@asmgrade/harness";
import { nativeGrader, planTests } from "@asmgrade/native-grading";
import { caseSupplier, checkRefusalsCanBeEarned } from "./cases.ts";
import { contractOf } from "./contract.ts";
import { examiner } from "./examine.ts";

export async function prepare(assignment: Assignment<AssemblerDefinition>, options: GraderOptions): Promise<Grader> {
  const contract = contractOf(assignment, await machineOf(assignment));
  const groups = planTests(assignment, assignment.definition.groups, options, await caseSupplier(assignment, contract));
  const tests = groups.flatMap((group) => group.tests);
  checkRefusalsCanBeEarned(assignment, tests);
  return nativeGrader(assignment, options, groups, (runner) => examiner(contract, tests, runner));
}
