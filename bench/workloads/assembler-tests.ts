// Bundled and run by the `native` row. Prints, as JSON, every source that grading gives a right assembler.

import { caseSupplier, sourcesOf } from "../../graders/assembler/src/cases.ts";
import { contractOf } from "../../graders/assembler/src/contract.ts";
import { sourceFeatures } from "../../graders/assembler/src/generators/index.ts";
import { machineOf } from "../../graders/harness/src/index.ts";
import { planTests } from "../../graders/native/src/index.ts";
import { loadAssignment } from "../../packages/course/src/assignment/index.ts";

async function printSources(folder) {
  const assignment = loadAssignment(folder);
  const { groups, seed = 1 } = assignment.definition;
  const contract = contractOf(assignment, await machineOf(assignment));
  const supplier = caseSupplier(assignment, contract, await sourceFeatures(contract.machine));
  const tests = planTests(assignment, groups, { seed, publicOnly: false }, supplier).flatMap((group) => group.tests);
  const sources = tests
    .flatMap(({ content }) => (content ? sourcesOf(content) : []))
    .flatMap(({ source, mended = [] }) => [source, mended].flat());
  console.log(JSON.stringify([...new Set(sources)]));
}

printSources(process.argv[2]);
