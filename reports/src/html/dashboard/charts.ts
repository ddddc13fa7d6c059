import { counted, groupBy } from "@asmgrade/base";
import type { ClassResult, TestResult } from "@asmgrade/harness/result";
import { gradedMarks, needsPerson, scoreStatistics } from "../../common/class-overview.ts";
import { countPassed, percent, testGroups } from "../../common/points.ts";

const BINS = 10;
/** With more tests than this, their groups start folded. */
const UNFOLDED_TESTS = 20;

export function totals(results: ClassResult) {
  const marks = gradedMarks(results);
  return {
    submissions: results.submissions.length,
    graded: marks.length,
    attention: results.submissions.filter(needsPerson).length,
    scores: scoreStatistics(marks),
  };
}

/** Ten bins by percentage, and one more for full marks alone. */
export function histogram(results: ClassResult) {
  const bins = groupBy(gradedMarks(results), ({ score, maxScore }) =>
    score >= maxScore ? BINS : Math.max(0, Math.floor((BINS * score) / maxScore)),
  );
  if (bins.size === 0) return undefined;
  const tallest = Math.max(...[...bins.values()].map((marks) => marks.length));
  return Array.from({ length: BINS + 1 }, (_, bin) => {
    const count = bins.get(bin)?.length ?? 0;
    const from = (bin * 100) / BINS;
    const range = bin === BINS ? "full marks" : `${from}% to under ${from + 100 / BINS}%`;
    return { count, from, range, full: bin === BINS, height: (count / tallest).toFixed(3) };
  });
}

function ratesByTest(outcomes: readonly TestResult[]) {
  return [...groupBy(outcomes, (test) => test.name)].map(([name, runs]) => ({
    name,
    hidden: runs[0].hidden,
    passed: countPassed(runs),
    total: runs.length,
    percent: percent(countPassed(runs), runs.length),
  }));
}

/** Each group of tests, and each test in it, with the share of graded submissions that passed. */
export function passRates({ submissions }: ClassResult) {
  const graded = submissions.filter(({ status }) => status === "graded");
  const open = graded.every(({ tests }) => tests.length <= UNFOLDED_TESTS);
  return testGroups(graded.flatMap(({ tests }) => tests)).map((group) => {
    const tests = ratesByTest(group.tests);
    const [hardest] = tests.toSorted((a, b) => a.percent - b.percent);
    return {
      name: group.name,
      open,
      count: counted(tests.length, "test"),
      percent: percent(countPassed(group.tests), group.tests.length),
      hardest: tests.length > 1 && hardest?.percent !== 100 ? hardest : undefined,
      tests,
    };
  });
}
