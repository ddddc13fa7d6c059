import { type HintLevel, hintsShow } from "@asmgrade/harness/result";
import { isHidden, testsIn } from "@asmgrade/harness/scoring";
import type { Suite, SuiteTest } from "@asmgrade/program-grader/core";

/** A hidden test keeps only its weight, which decides what the public ones beside it are worth. */
function outline({ weight }: SuiteTest): SuiteTest {
  return { name: "", hidden: true, weight, cases: [] };
}

function withoutDraws({ name, hidden, weight, requires, check, cases }: SuiteTest): SuiteTest {
  return { name, hidden, weight, requires, check, cases };
}

/** A mistake that no public test shows can never be named here, and its message would hint at the hidden tests. */
function publicWrongSolutions({ groups, wrongSolutions }: Suite): Suite["wrongSolutions"] {
  const names = new Set(groups.flatMap((group) => testsIn(group, { publicOnly: true })).map(({ name }) => name));
  return wrongSolutions.flatMap(({ predictions, ...wrong }) => {
    const shown = Object.entries(predictions).filter(([name]) => names.has(name));
    const failsOne = shown.some(([, onCases]) => onCases.some((prediction) => prediction !== null));
    return failsOne ? [{ ...wrong, predictions: Object.fromEntries(shown) }] : [];
  });
}

/** The part of a suite that a student may read. It gives the same marks as `check`. */
export function publicSuite(suite: Suite, hints?: HintLevel): Suite {
  const { maxSteps, fill, warnUnwritten, convention } = suite;
  const groups = suite.groups.map((group) => ({
    ...group,
    tests: group.tests.map((test) => (isHidden(group, test) ? outline(test) : withoutDraws(test))),
  }));
  const wrongSolutions = hintsShow(hints, "kind") ? publicWrongSolutions(suite) : [];
  return { maxSteps, fill, warnUnwritten, convention, groups, wrongSolutions };
}
