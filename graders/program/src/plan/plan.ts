import { pathToFileURL } from "node:url";
import { type Assignment, type ProgramDefinition, type ProgramTest, pathIn } from "@asmgrade/course/assignment";
import { seededRandom } from "@asmgrade/harness/random";
import { isHidden, type Scope } from "@asmgrade/harness/scoring";
import type { CallingConvention, Machine } from "@asmgrade/machines";
import { DEFAULT_MAX_STEPS } from "@asmgrade/simulator";
import { type Draw, type Suite, type SuiteTest, testsOf } from "../core/suite.ts";
import { CaseMaker, type TestModule } from "./case-maker.ts";
import { mergeCases, recording, replaying } from "./draw.ts";
import { MachineProblems } from "./machine-problems.ts";
import { planWrongSolutions, readProgram } from "./wrong-solutions.ts";

const REDRAWS_KEPT = 1000;

/** Students who make the same mistake shrink through the same cases, and making one costs more than running it. */
function remembering<Made>(redraw: (values: readonly number[]) => Made): typeof redraw {
  const known = new Map<string, Made>();
  return (values) => {
    const key = values.join();
    const made = known.get(key) ?? redraw(values);
    if (known.size === REDRAWS_KEPT) known.clear();
    known.set(key, made);
    return made;
  };
}

async function importModule(assignment: Assignment<ProgramDefinition>): Promise<TestModule | undefined> {
  const { module } = assignment.definition;
  if (module === undefined) return undefined;
  const url = pathToFileURL(pathIn(assignment, ["module"], module)).href;
  return import(/* @vite-ignore */ url).catch((error: unknown) => {
    throw assignment.file.errorAt(["module"], `names \`${module}\`, which does not load: ${String(error)}`);
  });
}

function conventionFor(machine: Machine, { convention }: ProgramDefinition): CallingConvention | undefined {
  const { link, result, ...rest } = { arguments: [], saved: [], ...machine.convention, ...convention };
  return link === undefined || result === undefined ? undefined : { link, result, ...rest };
}

function planRuns(
  test: ProgramTest,
  { defaults }: ProgramDefinition,
  maker: CaseMaker,
  seed: number,
): Pick<SuiteTest, "cases" | "random"> {
  const stream = seededRandom(seed, test.name);
  const written = mergeCases(defaults, test);
  if (!test.random)
    return { cases: (test.cases ?? [{}]).map((listed) => maker.make(mergeCases(written, listed), stream)) };

  const { count, generate } = test.random;
  const draws = Array.from({ length: count }, (): Draw[] => []);
  const cases = draws.map((made) =>
    maker.make(
      written,
      recording((min, max) => stream.integer(min, max), made),
      generate,
    ),
  );
  const redraw = (values: readonly number[]) => {
    const made: Draw[] = [];
    try {
      return { made: maker.make(written, replaying(values, made), generate), draws: made };
    } catch {
      // Shrinking only improves a message, so choices that the generator cannot take are just not tried.
      return undefined;
    }
  };
  return { cases, random: { draws, redraw: remembering(redraw) } };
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
  const finder = new MachineProblems(machine, rules.convention);
  finder.inDefinition(definition);
  file.refuse(finder.problems);

  const solution =
    definition.solution === undefined ? undefined : readProgram(assignment, machine, ["solution"], definition.solution);
  const maker = new CaseMaker(machine, rules, await importModule(assignment), solution);
  const groups = definition.groups.map((group, groupIndex) => ({
    ...group,
    tests: group.tests.map((test, index): SuiteTest => {
      const { name, hidden, weight, requires, check } = test;
      const outline = { name, hidden, weight, requires };
      if (check || (publicOnly && isHidden(group, test))) return { ...outline, check, cases: [] };
      try {
        return { ...outline, ...planRuns(test, definition, maker, seed) };
      } catch (error) {
        throw file.errorAt(["groups", groupIndex, "tests", index], `cannot be planned: ${(error as Error).message}`);
      }
    }),
  }));
  return {
    ...rules,
    warnUnwritten,
    groups,
    wrongSolutions: planWrongSolutions(assignment, machine, rules, testsOf({ groups })),
  };
}
