import type { AssemblerDefinition, Assignment } from "@asmgrade/course/assignment";
import type { Machine } from "@asmgrade/machines";
import { planTests } from "@asmgrade/native-grading";
import { type Spell, writtenOut } from "@asmgrade/native-grading/for-students";
import { type Case, caseSupplier } from "./cases.ts";
import { contractOf } from "./contract.ts";

const spell: Spell<Case> = (content, keep) => {
  const source = keep(".asm", content.source);
  if (content.kind === "valid") return { source };
  const mended = content.mended === undefined ? undefined : keep("-mended.asm", content.mended);
  return { source, refuse: true, mended };
};

/** The public tests, each as a source file. */
export async function forStudents(assignment: Assignment<AssemblerDefinition>, machine: Machine, seed: number) {
  const { commands, limits, input, outputs, refusal, groups: definitions } = assignment.definition;
  const supplier = await caseSupplier(assignment, contractOf(assignment, machine));
  const planned = planTests(assignment, definitions, { seed, publicOnly: true }, supplier);
  const { groups, files } = writtenOut(definitions, planned, spell);
  return { settings: { commands, limits, input, outputs, refusal, groups }, files };
}
