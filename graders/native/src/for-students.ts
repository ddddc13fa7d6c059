import type { Group } from "@asmgrade/harness/scoring";
import type { GroupDefinition, PlannedTest } from "./plan.ts";

/** The keys that make a case one of the instructor's own tests. `keep` stores a file, and returns its path. */
export type AsOwnTest<Case> = (content: Case, keep: (ending: string, content: Uint8Array | string) => string) => object;

/**
 * Planned groups as `assignment.yaml` has them, with each public test written out, so that they need no seed.
 * A hidden test leaves only its weight, which decides what the public ones are worth.
 */
export function writtenOut<Case>(
  definitions: readonly GroupDefinition[],
  planned: readonly Group<PlannedTest<Case>>[],
  asOwnTest: AsOwnTest<Case>,
) {
  const files = new Map<string, Uint8Array | string>();

  function writtenTest({ name, weight, requires = [], content }: PlannedTest<Case>, number: string) {
    if (content === undefined) return { name: `Hidden test ${number}`, hidden: true, weight, source: "withheld" };
    const keep = (ending: string, file: Uint8Array | string) => {
      const path = `tests/${number}${ending}`;
      files.set(path, file);
      return path;
    };
    return { name, weight, requires: requires.length > 0 ? requires : undefined, ...asOwnTest(content, keep) };
  }

  const groups = planned.map(({ name, points, scoring, tests }, groupIndex) => {
    const { layout, hidden } = definitions[groupIndex] ?? {};
    if (layout)
      return { name, points, scoring, layout, hidden, requires: tests.find((test) => !test.hidden)?.requires };
    const written = tests.map((test, index) => writtenTest(test, `${groupIndex + 1}.${index + 1}`));
    return { name, points, scoring, tests: written };
  });
  return { groups, files };
}
