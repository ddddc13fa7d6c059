import type { Assignment, SimulatorDefinition } from "@asmgrade/course/assignment";
import type { Machine } from "@asmgrade/machines";
import { planTests } from "@asmgrade/native-grading";
import { writtenOut } from "@asmgrade/native-grading/for-students";
import { caseSupplier } from "./cases.ts";
import { contractOf } from "./contract.ts";
import { programGenerators } from "./generators/index.ts";

/** The public tests: the instructor's as sources, and the generated ones as object files. */
export async function forStudents(assignment: Assignment<SimulatorDefinition>, machine: Machine, seed: number) {
  const { commands, limits, image: imageFile, arguments: args, groups: definitions } = assignment.definition;
  const contract = contractOf(assignment, machine);
  const supplier = caseSupplier(assignment, contract, await programGenerators(assignment, contract));
  const planned = planTests(assignment, definitions, { seed, publicOnly: true }, supplier);
  const { groups, files } = writtenOut(definitions, planned, (content, keep) => {
    const { source, image, entry, limit, startText, file, verbatim } = content;
    const program =
      source === undefined
        ? { source: keep(contract.codec.extensions[0] ?? "", image), start: entry, verbatim }
        : { source: keep(".asm", source) };
    return { ...program, steps: limit, startText, file };
  });
  return { settings: { commands, limits, image: imageFile, arguments: args, groups }, files };
}
