import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { assembleStatements, parseSource } from "@asmgrade/assembler";
import { loadAssignment } from "@asmgrade/course/assignment";
import { machineOf } from "@asmgrade/harness";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeCase } from "../explain/failure.ts";
import { mutantsOf } from "../mutants.ts";
import { planSuite } from "../plan/plan.ts";
import { listedUnder, readProgram } from "../plan/wrong-solutions.ts";
import { gradeProgram, markProgram } from "./grade-program.ts";
import { runCase } from "./outcome.ts";
import { Program } from "./program.ts";
import { testsOf } from "./suite.ts";

const FOLDER = fileURLToPath(new URL("../../../../assignments", import.meta.url));
const ASSIGNMENTS = readdirSync(FOLDER)
  .filter((name) => name.startsWith("assignment"))
  .map((name) => loadAssignment(join(FOLDER, name)))
  .filter(({ definition }) => definition.grader === "program");
const SCOPE = { seed: 1, publicOnly: true, repair: false };

test.each(ASSIGNMENTS)("a bare verdict agrees with the report on wrong answers to $name", async (assignment) => {
  const machine = await machineOf(assignment);
  const { dialect } = machine;
  const suite = { ...(await planSuite(assignment, machine, SCOPE)), maxSteps: 3000, wrongSolutions: [] };
  const read = (path) => readProgram(assignment, machine, [], path);
  const solution = read(assignment.definition.solution);
  const texts = [
    ...listedUnder(assignment.definition, "sources").map(({ entry }) => read(entry).assembly.lines.join("\n")),
    ...mutantsOf(solution).map(({ program }) => program.assembly.lines.join("\n")),
  ];
  const cases = testsOf(suite).flatMap(({ cases }) => cases.filter(({ onlyIf }) => !onlyIf));
  const statuses = ({ score, tests }) => [score, tests.map(({ status }) => status)];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...texts), fc.constantFrom(...cases), async (text, testCase) => {
      const fromText = new Program(machine, "", text);
      const fromStatements = new Program(machine, "", assembleStatements(parseSource(text, dialect), dialect));
      const report = await gradeProgram(fromText, suite, SCOPE);
      expect(statuses(await markProgram(fromStatements, suite, SCOPE))).toEqual(statuses(report));
      const { reason } = describeCase(fromText, suite, { cases: [testCase] }, testCase);
      expect(reason).toEqual(runCase(fromStatements, suite, testCase).passed ? undefined : expect.stringMatching(/\w/));
    }),
    { numRuns: 15 },
  );
});
