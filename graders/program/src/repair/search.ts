import type { CaseRunner } from "../core/outcome.ts";
import { asPartialRepair, firstSteps } from "./first-steps.ts";
import type { Goal, Survey } from "./goal.ts";
import type { Change, Found } from "./shortlist.ts";
import { SingleEdits } from "./single-edits.ts";
import type { Source } from "./source.ts";

/** One or two edits, with the runs of the program that they make. */
export interface Mend {
  changes: readonly [Change, ...Change[]];
  runner: CaseRunner;
}

/** A second edit gets far less than a first, as several first ones are gone on from. */
const WORK = {
  first: { changes: 600_000, insertions: 800_000, repeats: 100_000, retries: 160_000 },
  afterPartial: { changes: 200_000, insertions: 100_000, repeats: 30_000, retries: 40_000 },
  second: { changes: 50_000, insertions: 20_000, repeats: 0, retries: 0 },
};
const STEPS_FOLLOWED = 5;
const MOST_ROUNDS = 3;

function singleEdits(goal: Goal, source: Source, survey: Survey): SingleEdits | undefined {
  const probe = goal.probe(source.program, survey);
  return probe && new SingleEdits(goal, source, probe);
}

const mendOf = (found: Required<Found>, ...earlier: Change[]): Mend => ({
  changes: earlier[0] ? [earlier[0], found] : [found],
  runner: found.runner,
});

/** Rounds of mends. Each round but the last has one, which is partial, and the next goes on from it. */
export function search(goal: Goal, source: Source, round = 1): Mend[][] {
  if (goal.trials.isSpent) return [];
  const survey = goal.survey(source.program);
  const singles = singleEdits(goal, source, survey);
  const repairs = singles?.search(round === 1 ? WORK.first : WORK.afterPartial) ?? [];
  if (!singles || repairs.length > 0) return repairs.length > 0 ? [repairs.map((found) => mendOf(found))] : [];
  if (round === MOST_ROUNDS || goal.trials.isSpent) return [];

  const steps = firstSteps(goal, singles, survey).slice(0, round === 1 ? STEPS_FOLLOWED : 2);
  let partial: Mend | undefined;
  for (const step of steps) {
    if (goal.trials.isSpent) break;
    const runner = asPartialRepair(goal, step, survey, singles.oddities);
    const mend: Mend | undefined = runner && { changes: [step], runner };
    // Deleting the line that a cause names takes the cause away, and mends nothing.
    if (goal.evidence.hasCertainCause && (!mend || step.edit.kind === "extra-line")) continue;
    const work = mend && !partial ? WORK.afterPartial : WORK.second;
    const seconds = singleEdits(goal, step.to, goal.survey(step.to.program))?.search(work) ?? [];
    if (mend && seconds.length > 0) return [[mend], seconds.map((found) => mendOf(found))];
    if (seconds[0]) return [[mendOf(seconds[0], step)]];
    partial ??= mend;
  }
  return partial ? [[partial], ...search(goal, partial.changes[0].to, round + 1)] : [];
}
