// When no one edit mends a program: which edits are worth going on from.

import { sumOf } from "@asmgrade/base";
import { CaseRunner, type Outcome } from "../core/outcome.ts";
import type { Case } from "../core/suite.ts";
import type { Goal, Survey } from "./goal.ts";
import { addedBy, type Oddity, weightOf } from "./oddities.ts";
import { closeness, matchingBytes } from "./runs.ts";
import { type Change, linesChanged } from "./shortlist.ts";
import type { Miss, SingleEdits } from "./single-edits.ts";

export interface FirstStep extends Change {
  oddities: Oddity[];
  /** The lower, the more promising. */
  score: number;
}

const WEIGHED = { closer: 16, nearOddities: 24 };
const WORTH_OF_CLOSENESS = 6;

/** The edits that bring the failing run closer to right, or take an oddity away, the most promising first. */
export function firstSteps(goal: Goal, { source, probe, misses, oddities }: SingleEdits, survey: Survey): FirstStep[] {
  const promiseOf = ({ edit, gain }: Miss) => goal.evidence.costOf(edit, source) - WORTH_OF_CLOSENESS * gain;
  const best = (some: readonly Miss[], count: number) => {
    const sorted = some.map((miss) => ({ miss, promise: promiseOf(miss) })).sort((a, b) => a.promise - b.promise);
    return sorted.slice(0, count).map(({ miss }) => miss);
  };
  const [closer, level] = [misses.filter(({ gain }) => gain > 0), misses.filter(({ gain }) => gain === 0)];
  const chosen = [...best(closer, WEIGHED.closer), ...best(level, WEIGHED.nearOddities)];

  const meanCloseness = (outcomeOf: (testCase: Case) => Outcome | undefined) =>
    sumOf(goal.samples, (testCase) => closeness(outcomeOf(testCase) ?? probe.outcome)) / goal.samples.length;
  const before = meanCloseness((testCase) => survey.get(testCase));
  const steps = chosen.flatMap((miss): FirstStep | [] => {
    if (goal.trials.isSpent) return [];
    const to = source.with(miss.edit.replacements());
    const runs = goal.sampled(to.program);
    const gain = meanCloseness((testCase) => runs.find((run) => run.testCase === testCase)?.outcome) - before;
    const left = goal.oddities(to, runs);
    if (gain <= 0 && miss.gain === 0 && weightOf(left) >= weightOf(oddities)) return [];
    return {
      edit: miss.edit,
      from: source,
      to,
      oddities: left,
      score: promiseOf(miss) + weightOf(left) - WORTH_OF_CLOSENESS * gain,
    };
  });
  return steps.sort((a, b) => a.score - b.score);
}

/** A test that only asks a program to stop is passed by too many wrong edits to tell anything. */
const checksAnswer = ({ values, output, violations }: Outcome) =>
  values.length > 0 || output !== undefined || violations.length > 0;

/**
 * The runs of a step that is a repair by itself, though partial: it mends a whole test, breaks no case, fresh ones
 * included, and leaves nothing odd behind.
 */
export function asPartialRepair(
  goal: Goal,
  step: FirstStep,
  before: Survey,
  oddities: readonly Oddity[],
): CaseRunner | undefined {
  if (addedBy(linesChanged(step), oddities, step.oddities).some(({ kind }) => kind !== "oneWayBranch"))
    return undefined;
  const after = goal.survey(step.to.program);
  const passes = (survey: Survey) => (testCase: Case) => survey.get(testCase)?.passed;
  // Stopping early mends a run that never stops, at the price of output that was right.
  const isWorse = (testCase: Case) =>
    !passes(after)(testCase) &&
    (passes(before)(testCase) || matchingBytes(after.get(testCase)) < matchingBytes(before.get(testCase)) / 2);
  if (goal.cases.some(isWorse)) return undefined;
  const isWrongAnswer = (outcome?: Outcome) => outcome && !outcome.passed && checksAnswer(outcome);
  const mends = goal.tests.some(
    ({ cases }) => cases.every(passes(after)) && cases.some((each) => isWrongAnswer(before.get(each))),
  );
  // One answer for every input is right for some of them, whatever it is.
  const answered = [...after.values()].filter(({ values, output }) => values.length > 0 || output);
  const answers = new Set(
    answered.map(({ values, output }) => `${values.map(({ actual }) => actual)} ${output?.actual}`),
  );
  const breaks = (testCase: Case) =>
    !goal.trials.run(step.to.program, testCase, 4).passed && goal.trials.run(step.from.program, testCase, 4).passed;
  if (!mends || answers.size < 2 || goal.suite.reference?.freshCases().some(breaks)) return undefined;
  return new CaseRunner(step.to.program, goal.suite);
}
