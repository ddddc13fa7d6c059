import { pathToFileURL } from "node:url";
import { type Assignment, type ProgramDefinition, pathIn } from "@asmgrade/course/assignment";
import { importWatched } from "@asmgrade/harness/modules";
import { isHidden, type Scope } from "@asmgrade/harness/scoring";
import type { CallingConvention, Machine } from "@asmgrade/machines";
import { DEFAULT_MAX_STEPS } from "@asmgrade/simulator";
import { type Suite, type SuiteTest, testsOf } from "../core/suite.ts";
import { CaseMaker, type TestModule } from "./case-maker.ts";
import { MachineProblems } from "./machine-problems.ts";
import { referenceOf } from "./reference.ts";
import { planRule, planRuns } from "./runs.ts";
import { planWrongSolutions, readSolution } from "./wrong-solutions.ts";

async function importModule(assignment: Assignment<ProgramDefinition>): Promise<TestModule | undefined> {
  const { module } = assignment.definition;
  if (module === undefined) return undefined;
  const url = pathToFileURL(pathIn(assignment, ["module"], module)).href;
  return importWatched(module, url).catch((error: unknown) => {
    throw assignment.file.errorAt(["module"], `names \`${module}\`, which does not load: ${String(error)}`);
  });
}

function conventionFor(machine: Machine, { convention }: ProgramDefinition): CallingConvention | undefined {
  const { link, result, ...rest } = { arguments: [], saved: [], ...machine.convention, ...convention };
  return link === undefined || result === undefined ? undefined : { link, result, ...rest };
}

function planGroups(
  { definition, file }: Assignment<ProgramDefinition>,
  maker: CaseMaker,
  { seed, publicOnly }: Scope & { seed: number },
): Suite["groups"] {
  const entries = definition.groups.flatMap((group, groupIndex) =>
    group.tests.map((test, index) => {
      const { name, hidden, weight, requires, check } = test;
      const planned: SuiteTest = { name, hidden, weight, requires, check, cases: [] };
      return { group, test, planned, hidden: isHidden(group, test), path: ["groups", groupIndex, "tests", index] };
    }),
  );
  const running = entries.filter(({ test, hidden }) => !test.check && !(publicOnly && hidden));
  const withInputs = running.filter(({ test }) => !test.everyCase);
  const casesFor = (hidden: boolean) =>
    withInputs.flatMap((other) => (hidden || !other.hidden ? other.planned.cases : []));
  for (const { test, planned, hidden, path } of [...withInputs, ...running.filter(({ test }) => test.everyCase)]) {
    try {
      const runs = test.everyCase ? planRule(test, casesFor(hidden), maker) : planRuns(test, definition, maker, seed);
      Object.assign(planned, runs);
    } catch (error) {
      throw file.errorAt(path, `cannot be planned: ${(error as Error).message}`);
    }
  }
  return definition.groups.map((group) => ({
    ...group,
    tests: entries.flatMap((entry) => (entry.group === group ? entry.planned : [])),
  }));
}

/** Draws every random case and works out every expected value. Any fault of the assignment's is a UsageError. */
export async function planSuite(
  assignment: Assignment<ProgramDefinition>,
  machine: Machine,
  { seed, publicOnly }: Scope & { seed: number },
): Promise<Suite> {
  const { definition, file } = assignment;
  const { maxSteps = DEFAULT_MAX_STEPS, fill = "zero", warnUnwritten = false } = definition;
  const rules = { maxSteps, fill, convention: conventionFor(machine, definition) };
  file.refuse(new MachineProblems(machine, rules.convention).ofDefinition(definition));

  const solution = readSolution(assignment, machine);
  const maker = new CaseMaker(machine, rules, await importModule(assignment), solution);
  const groups = planGroups(assignment, maker, { seed, publicOnly });
  const wrongSolutions = planWrongSolutions(assignment, machine, rules, testsOf({ groups }));
  const reference = referenceOf(testsOf({ groups }), rules, maker, solution, seed);
  return { ...rules, warnUnwritten, groups, wrongSolutions, reference };
}
