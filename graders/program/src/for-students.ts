import type { Assignment, ProgramDefinition } from "@asmgrade/course/assignment";
import { hintsShow } from "@asmgrade/harness/result";
import { type Group, isHidden } from "@asmgrade/harness/scoring";
import type { Machine } from "@asmgrade/machines";
import type { Case, SuiteTest, WrongSolution } from "./core/suite.ts";
import { planSuite } from "./plan/plan.ts";

function withoutEmptyMaps<Part extends Case["set"] | Case["expect"]>({ registers, memory, ...rest }: Part) {
  const unlessEmpty = <Map extends object>(map: Map) => (Object.keys(map).length > 0 ? map : undefined);
  return { registers: unlessEmpty(registers), memory: unlessEmpty(memory), ...rest };
}

function publicTest({ name, weight, requires, check, cases }: SuiteTest) {
  const written = cases.map(({ set, call, expect, onlyIf }) => ({
    set: withoutEmptyMaps(set),
    call,
    expect: withoutEmptyMaps(expect),
    onlyIf: onlyIf && withoutEmptyMaps(onlyIf.expect),
  }));
  return { name, weight, requires, ...(check ? { check } : { cases: written }) };
}

/** A hidden test leaves only its weight, which decides what the public ones are worth. */
function publicGroup(group: Group<SuiteTest>, groupIndex: number) {
  const { name, points, scoring, requires } = group;
  const tests = group.tests.map((test, index) =>
    isHidden(group, test)
      ? { name: `Hidden test ${groupIndex + 1}.${index + 1}`, hidden: true, weight: test.weight }
      : publicTest(test),
  );
  const isAllHidden = group.tests.every((test) => isHidden(group, test));
  return { name, points, scoring, requires: isAllHidden ? undefined : requires, tests };
}

/** The added key keeps apart two that behave alike, which would otherwise be read as one with both their mistakes. */
function fingerprintOf({ predictions }: WrongSolution, index: number): string {
  const onPublicTests = Object.entries(predictions).filter(([, onCases]) => onCases.length > 0);
  return JSON.stringify({ [`#${index + 1}`]: [], ...Object.fromEntries(onPublicTests) });
}

/** A mistake that only hidden tests show is left out, as its message would say what they try. */
function publicMistakes({ mistakes = [], hints }: ProgramDefinition, wrongSolutions: readonly WrongSolution[]) {
  // Students can read the file, so it holds no message that their check would keep from them.
  if (!hintsShow(hints, "kind")) return [];
  const shown = wrongSolutions.filter(({ predictions }) => Object.values(predictions).flat().some(Boolean));
  return mistakes.flatMap(({ id, message, hint, match }) => {
    const fingerprints = shown.flatMap((wrong, index) =>
      wrong.mistakes.some((mistake) => mistake.id === id) ? fingerprintOf(wrong, index) : [],
    );
    return fingerprints.length > 0 ? { id, message, hint, match, fingerprints } : [];
  });
}

/** The public tests with every value worked out, so that they need no solution, module or seed. */
export async function forStudents(assignment: Assignment<ProgramDefinition>, machine: Machine, seed: number) {
  const { source, maxSteps, fill, warnUnwritten, convention, typos } = assignment.definition;
  const suite = await planSuite(assignment, machine, { seed, publicOnly: true });
  const groups = suite.groups.map(publicGroup);
  const mistakes = publicMistakes(assignment.definition, suite.wrongSolutions);
  return { settings: { source, maxSteps, fill, warnUnwritten, convention, typos, groups, mistakes }, files: new Map() };
}
