import { didYouMean, quoted } from "@asmgrade/base";
import type { KeyPath, Problem } from "../yaml/index.ts";

interface Outline {
  name: string;
  hidden?: boolean;
  requires?: string[];
}

interface GroupOutline extends Outline {
  points: number;
  tests?: (Outline & { weight?: number })[];
}

/** What a schema cannot say of groups and tests: unique names, and prerequisites that come earlier. */
export function structureProblems(groups: readonly GroupOutline[]): Problem[] {
  const problems: Problem[] = [];
  /** Each earlier name, and whether `check` could not tell if it passed. */
  const earlier = new Map<string, { hidden: boolean }>();

  const checkRequires = (path: KeyPath, requires: readonly string[] = [], hidden = false) => {
    for (const [index, name] of requires.entries()) {
      const at = [...path, "requires", index];
      const required = earlier.get(name);
      if (!required) {
        const help = didYouMean(name, earlier.keys()) ?? "a prerequisite must come first";
        problems.push({ path: at, message: `names ${quoted(name)}, which is no earlier test or group; ${help}` });
      } else if (required.hidden && !hidden) {
        const message = `names ${quoted(name)}, which is hidden in whole or part; a public test can require only public ones`;
        problems.push({ path: at, message });
      }
    }
  };
  const declare = (path: KeyPath, name: string, hidden: boolean) => {
    if (earlier.has(name))
      problems.push({
        path: [...path, "name"],
        message: `repeats ${quoted(name)}; give each test and group its own name`,
      });
    earlier.set(name, { hidden });
  };

  for (const [groupIndex, group] of groups.entries()) {
    const path = ["groups", groupIndex];
    const tests = group.tests ?? [];
    const hiddenness =
      tests.length > 0 ? tests.map((test) => test.hidden ?? group.hidden ?? false) : [group.hidden ?? false];
    checkRequires(path, group.requires, hiddenness.every(Boolean));
    for (const [index, test] of tests.entries()) {
      checkRequires([...path, "tests", index], test.requires, hiddenness[index]);
      declare([...path, "tests", index], test.name, hiddenness[index] ?? false);
    }
    // A group may share its name with its only test, as both then mean the same.
    if (tests.length !== 1 || tests[0]?.name !== group.name) declare(path, group.name, hiddenness.some(Boolean));
    if (group.points > 0 && tests.length > 0 && tests.every(({ weight }) => weight === 0)) {
      problems.push({ path: [...path, "points"], message: "cannot be earned, as every test has weight 0" });
    }
  }
  if (groups.every(({ points }) => points === 0))
    problems.push({ path: ["groups"], message: "has no points; give some group `points`" });
  return problems;
}
