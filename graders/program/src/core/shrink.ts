import { type CaseRunner, mannerOf, type Outcome, runCase } from "./outcome.ts";
import type { Case, Draw, SuiteTest } from "./suite.ts";

const MAX_RUNS = 150;
const MAX_STEPS = 300_000;
/** Generators draw a list's length early, so only these first choices are tried as lengths. */
const LIKELY_LENGTHS = 2;

export interface Failure {
  testCase: Case;
  outcome: Outcome;
}

function wayOfFailing(outcome: Outcome): string {
  return `${mannerOf(outcome)} ${outcome.values.some(({ matches }) => !matches)} ${outcome.output?.matches}`;
}

function simplest({ min, max }: Draw): number {
  return Math.min(Math.max(0, min), max);
}

/**
 * Simplifies a random case by simplifying the choices that made it. Every candidate thus comes from the test's own
 * generator, and keeps whatever the statement promises of inputs.
 */
class Shrinker {
  private runs = 0;
  private steps = 0;
  private readonly way: string;

  constructor(
    private readonly runner: CaseRunner,
    private readonly redraw: (values: readonly number[]) => { made: Case; draws: Draw[] } | undefined,
    private draws: Draw[],
    public best: Failure,
  ) {
    this.way = wayOfFailing(best.outcome);
  }

  shrink(): void {
    for (let index = 0; index < LIKELY_LENGTHS; index++) this.dropItems(index);
    for (let before = ""; before !== this.values().join() && !this.isSpent(); ) {
      before = this.values().join();
      for (let index = 0; index < this.draws.length; index++) this.tryValue(index, simplest);
      for (let index = 0; index < this.draws.length; index++) this.bisect(index);
    }
  }

  private values(): number[] {
    return this.draws.map(({ value }) => value);
  }

  private isSpent(): boolean {
    return this.runs >= MAX_RUNS || this.steps + this.best.outcome.steps > MAX_STEPS;
  }

  private accepts(values: readonly number[], mustBeShorter = false): boolean {
    if (this.isSpent()) return false;
    this.runs++;
    const candidate = this.redraw(values);
    if (!candidate || candidate.draws.length > this.draws.length - Number(mustBeShorter)) return false;
    const outcome = runCase(this.runner.program, this.runner.rules, candidate.made, { findsLoop: true });
    this.steps += outcome.steps;
    if (outcome.passed || wayOfFailing(outcome) !== this.way) return false;
    this.draws = candidate.draws;
    this.best = { testCase: candidate.made, outcome };
    return true;
  }

  private tryValue(index: number, choose: (draw: Draw) => number): boolean {
    const draw = this.draws[index];
    return draw !== undefined && choose(draw) !== draw.value && this.accepts(this.values().with(index, choose(draw)));
  }

  /** Takes the choice at `index` for a length, and tries lowering it while deleting each later choice in turn. */
  private dropItems(index: number): void {
    for (let item = this.draws.length - 1; item > index; item--) {
      const length = this.draws[index];
      if (!length || length.value <= length.min || length.value > this.draws.length) return;
      const shorter = this.values().with(index, length.value - 1);
      if (item < shorter.length) this.accepts(shorter.toSpliced(item, 1), true);
    }
  }

  private bisect(index: number): void {
    const start = this.draws[index];
    if (!start) return;
    let [passing, failing] = [simplest(start), start.value];
    while (Math.abs(failing - passing) > 1 && !this.isSpent()) {
      const middle = passing + Math.trunc((failing - passing) / 2);
      if (this.tryValue(index, () => middle)) failing = middle;
      else passing = middle;
    }
  }
}

/** The simplest case found that fails as the test's case number `index` does. A listed case stays as it is. */
export function shrink(runner: CaseRunner, { random }: SuiteTest, index: number, failure: Failure): Failure {
  const draws = random?.draws[index];
  if (!random || !draws || !failure.outcome.ending) return failure;
  const shrinker = new Shrinker(runner, (values) => random.redraw(values, index), draws, failure);
  shrinker.shrink();
  return shrinker.best;
}
