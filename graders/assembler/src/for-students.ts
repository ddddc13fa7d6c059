import type { AssemblerDefinition, Assignment } from "@asmgrade/course/assignment";
import type { Machine } from "@asmgrade/machines";
import { planTests } from "@asmgrade/native-grading";
import { type AsOwnTest, writtenOut } from "@asmgrade/native-grading/for-students";
import { type Case, caseSupplier, sourcesOf } from "./cases.ts";
import { contractOf } from "./contract.ts";
import { sourceFeatures } from "./generators/index.ts";

const asOwnTest: AsOwnTest<Case> = (content, keep) => {
  if (content.kind === "valid") return { source: keep(".asm", content.source) };
  const twins = new Map<string, string>();
  const [first, ...variants] = sourcesOf(content).map(({ source, mended }, index) => {
    const suffix = index === 0 ? "" : `-${index + 1}`;
    if (mended !== undefined && !twins.has(mended)) twins.set(mended, keep(`${suffix}-mended.asm`, mended));
    return { source: keep(`${suffix}.asm`, source), mended: mended === undefined ? undefined : twins.get(mended) };
  });
  return { ...first, refuse: true, variants: variants.length > 0 ? variants : undefined };
};

/** The public tests, each as a source file. */
export async function forStudents(assignment: Assignment<AssemblerDefinition>, machine: Machine, seed: number) {
  const { commands, limits, input, outputs, refusal, groups: definitions } = assignment.definition;
  const supplier = caseSupplier(assignment, contractOf(assignment, machine), await sourceFeatures(machine));
  const planned = planTests(assignment, definitions, { seed, publicOnly: true }, supplier);
  const { groups, files } = writtenOut(definitions, planned, asOwnTest);
  return { settings: { commands, limits, input, outputs, refusal, groups }, files };
}
