import { CaseRunner, type Outcome } from "../core/outcome.ts";
import type { Goal } from "./goal.ts";
import { addedTo, type Oddity, weightOf } from "./oddities.ts";
import { firstFailure, missesOnNewInputs, needsItsFill } from "./recheck.ts";
import type { Run } from "./runs.ts";
import type { Edit, Source } from "./source.ts";

export interface Change {
  edit: Edit;
  from: Source;
  to: Source;
}

/** An edit that passes the screening cases. The lower its score, the likelier it is what the student meant. */
export interface Found extends Change {
  score: number;
  oddities: Oddity[];
  /** Once it has passed the full check, the runs that did so. */
  runner?: CaseRunner;
}

/** A candidate that is no repair, with what it made of the probe. */
export interface Miss {
  edit: Edit;
  outcome: Outcome;
}

/** Repairs that score worse than the best by more than this are not worth a student's time. */
const SHOWN_MARGIN = 2.5;
/** How much dearer than the best repair an edit may be, and still be tried. */
const SEARCH_MARGIN = 1.25;
const MOST_FOR_ODDITIES = 4;
const PLACES_SHOWN = 3;
const FOUND_FOR_A_LINE = 4;
const MOST_FOUND = 40;
const MISS_COST = 12;
/** A candidate that ran out of steps is tried again with this many times more, and then again. */
const MORE_PATIENCE = [20, 400];

/** Tries edits of one program, and keeps those after which every case passes. */
export class SingleEdits {
  readonly misses: Miss[] = [];
  private found: Found[] = [];
  private weighed = 0;
  private best: Found | undefined;
  private bound = Number.POSITIVE_INFINITY;
  private known: Oddity[] | undefined;

  constructor(
    private readonly goal: Goal,
    readonly source: Source,
    readonly probe: Run,
  ) {}

  get oddities(): Oddity[] {
    this.known ??= this.goal.oddities(this.source);
    return this.known;
  }

  /** Whether an edit of this cost could still be worth showing. */
  wants(cost: number): boolean {
    return cost <= this.bound && this.weighed < MOST_FOUND;
  }

  /** `isSorted` says that their costs only rise. */
  try(edits: Iterable<Edit>, work: number, isSorted = false): void {
    let unsettled = this.tryEach(edits, work, 1, isSorted);
    for (const patience of MORE_PATIENCE)
      if (!this.best) unsettled = this.tryEach(unsettled, work / 4, patience, false);
  }

  /** The likeliest, each in another place, all checked in full. */
  repairs(): Required<Found>[] {
    const shown: Required<Found>[] = [];
    const limit = (this.best?.score ?? 0) + SHOWN_MARGIN;
    for (const found of this.best ? this.found.toSorted((a, b) => a.score - b.score) : []) {
      if (shown.length === PLACES_SHOWN || found.score > limit) break;
      const isShown = shown.some(({ edit }) => edit.lines.includes(found.edit.lines[0] ?? 0));
      if (!isShown && this.holds(found)) shown.push(found);
    }
    return shown.sort((a, b) => a.score - b.score);
  }

  /** Returns those that ran out of steps. */
  private tryEach(edits: Iterable<Edit>, work: number, patience: number, isSorted: boolean): Edit[] {
    const { goal, source, probe } = this;
    const end = goal.trials.work + work;
    const unsettled: Edit[] = [];
    for (const edit of edits) {
      if (goal.trials.work > end || (isSorted && !this.wants(edit.cost))) break;
      if (!this.wants(goal.costOf(edit, source))) continue;
      const program = source.assembled(edit.replacements());
      goal.trials.countAssembly(program);
      if (program.loadError) continue;
      const outcome = goal.trials.run(program, probe.testCase, patience);
      const failure = outcome.passed
        ? goal.screened(program, patience)
        : { isCutShort: goal.trials.wasCutShort(outcome, probe.testCase, patience) };
      if (!failure) this.weigh(edit);
      else if (failure.isCutShort) unsettled.push(edit);
      else this.misses.push({ edit, outcome });
    }
    return unsettled;
  }

  private weigh(edit: Edit): void {
    const rivals = this.found.filter((other) => other.edit.lines[0] === edit.lines[0]);
    if (rivals.length >= FOUND_FOR_A_LINE) return;
    this.weighed++;
    const to = this.source.with(edit.replacements());
    const oddities = this.goal.oddities(to);
    const found: Found = {
      edit,
      from: this.source,
      to,
      oddities,
      score: this.goal.costOf(edit, this.source) + weightOf(oddities),
    };
    this.found.push(found);
    if (this.best && found.score >= this.best.score) return;
    if (!this.holds(found) || (this.best && found.score >= this.best.score)) return;
    this.best = found;
    const added = addedTo(this.oddities, oddities);
    const doubt = weightOf(added) + Math.min(weightOf(oddities) - weightOf(added), 1.5);
    this.bound = found.score - weightOf(oddities) + SEARCH_MARGIN + Math.min(doubt, MOST_FOR_ODDITIES);
  }

  private holds(found: Found): found is Required<Found> {
    found.runner ??= this.checked(found);
    if (!found.runner) this.found = this.found.filter((other) => other !== found);
    return found.runner !== undefined;
  }

  private checked(found: Found): CaseRunner | undefined {
    const { goal } = this;
    const { program } = found.to;
    const runner = new CaseRunner(program, goal.suite);
    const failing = firstFailure(runner, goal.tests);
    goal.trials.countRuns(runner, goal.cases);
    if (failing) goal.tryFirst(failing);
    const misses = failing || !goal.keepsRubric(runner) ? undefined : missesOnNewInputs(program, goal.suite);
    if (misses === undefined) return undefined;
    found.score += MISS_COST * misses;
    // A program may count on the zeros that it is promised, but a repair may not bring in such a need.
    const unsetUses = (oddities: readonly Oddity[]) => oddities.filter(({ kind }) => kind === "unsetValue").length;
    const mayNeedFill = goal.suite.fill === "zero" && unsetUses(found.oddities) <= unsetUses(this.oddities);
    return mayNeedFill || !needsItsFill(program, goal.suite, goal.samples) ? runner : undefined;
  }
}
