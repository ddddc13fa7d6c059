// For a platform that keeps hidden tests' outcomes, and so the total, from students until grades are published.
import { groupBy } from "@asmgrade/base";
import type { Diagnosis, StudentResult, TestResult } from "@asmgrade/harness/result";

const isPassed = ({ status }: TestResult) => status === "passed";

/** The groups in which public tests passed, but lost their points to a hidden one under `scoring: all`. */
export function forfeitedByHiddenTests({ tests }: StudentResult): Set<string> {
  const publicOnes = groupBy(
    tests.filter(({ hidden }) => !hidden),
    ({ group }) => group,
  );
  const isForfeit = (members: TestResult[]) =>
    members.every(isPassed) && members.some(({ score, maxScore }) => score < maxScore);
  return new Set([...publicOnes].flatMap(([group, members]) => (isForfeit(members) ? group : [])));
}

/** The mistakes that only hidden tests show, by the name of the first of those tests. */
export function hiddenOnlyDiagnoses({ tests, diagnoses }: StudentResult): Map<string | undefined, Diagnosis[]> {
  const hidden = new Set(tests.flatMap((test) => (test.hidden ? test.name : [])));
  const hiddenOnly = diagnoses.filter(
    ({ explains }) => explains.length > 0 && explains.every((name) => hidden.has(name)),
  );
  return groupBy(hiddenOnly, ({ explains }) => explains[0]);
}

/** The public tests and their advice, the same whatever became of the hidden tests. Its scores are not to be shown. */
export function publicPart(result: StudentResult): StudentResult {
  const forfeited = forfeitedByHiddenTests(result);
  const withheld = [...hiddenOnlyDiagnoses(result).values()].flat();
  const tests = result.tests
    .filter(({ hidden }) => !hidden)
    .map((test) => (forfeited.has(test.group) ? { ...test, score: test.maxScore } : test));
  const names = new Set(tests.map(({ name }) => name));
  const diagnoses = result.diagnoses
    .filter((diagnosis) => !withheld.includes(diagnosis))
    .map((diagnosis) => ({ ...diagnosis, explains: diagnosis.explains.filter((name) => names.has(name)) }));
  return { ...result, tests, diagnoses };
}
