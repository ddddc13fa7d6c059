import { Candidates } from "./candidates.ts";
import type { Edit } from "./edit.ts";
import type { Goal } from "./goal.ts";
import type { Oddity } from "./oddities.ts";
import { closeness, type Run } from "./runs.ts";
import { type Found, Shortlist } from "./shortlist.ts";
import type { Source } from "./source.ts";

/** What each stage may spend, in the units of `Trials.work`. */
export interface Budget {
  changes: number;
  insertions: number;
  repeats: number;
  retries: number;
}

/** A candidate that is no repair, but brings the probe closer to right or changes an odd line. */
export interface Miss {
  edit: Edit;
  gain: number;
}

/** No new instruction and no repeated change costs less, so past this they need not even be listed. */
const LEAST_LATER_COST = 4;
/** A candidate that ran out of steps is tried again with this many times more, and then again. */
const MORE_PATIENCE = [20, 400];

/** Tries edits of one program, each on one failing run first. */
export class SingleEdits {
  readonly oddities: Oddity[];
  readonly misses: Miss[] = [];
  private readonly samples: Run[];
  private readonly oddLines: ReadonlySet<number>;
  /** False when its own runs end, go through all its lines, and are quick. */
  private readonly mayBeSlow: boolean;
  private readonly shortlist: Shortlist;
  /** Those that ran out of steps, with how many cases each had passed. */
  private unsettled: { edit: Edit; passed: number }[] = [];

  constructor(
    private readonly goal: Goal,
    readonly source: Source,
    readonly probe: Run,
  ) {
    this.samples = goal.sampled(source.program);
    this.oddities = goal.oddities(source, this.samples);
    this.oddLines = new Set(this.oddities.map(({ line }) => line));
    const isSeenWhole =
      this.samples.every(({ outcome }) => !outcome.endedBadly) &&
      !this.oddities.some(({ kind }) => kind === "unreached");
    this.mayBeSlow = goal.trials.isSlowDesign || !isSeenWhole;
    this.shortlist = new Shortlist(goal, source, this.oddities);
  }

  /** The likeliest edits after which every case passes. */
  search(budget: Budget): Required<Found>[] {
    const { shortlist } = this;
    const candidates = new Candidates(this.source, this.probe);
    const isDue = (work: number) => work > 0 && shortlist.wants(LEAST_LATER_COST);
    this.tryEach(candidates.changes(), budget.changes);
    if (isDue(budget.repeats))
      this.tryEach(
        candidates.repeats().filter((edit) => this.goal.evidence.admitsRepeat(edit, this.source)),
        budget.repeats,
      );
    const wants = (cost: number) => shortlist.wantsInstruction(cost);
    if (isDue(budget.insertions))
      this.tryEach(candidates.insertions(this.samples, this.oddities, wants), budget.insertions);
    // The design may be slower than its own runs have shown.
    const retries = budget.retries + (this.goal.trials.isSlowDesign ? 2 * budget.changes : 0);
    for (const patience of MORE_PATIENCE) {
      const edits = this.unsettled
        .sort((a, b) => b.passed - a.passed || a.edit.cost - b.edit.cost)
        .map(({ edit }) => edit);
      this.unsettled = [];
      if (shortlist.isEmpty) this.tryEach(edits, retries / MORE_PATIENCE.length, patience);
    }
    return shortlist.repairs();
  }

  private tryEach(edits: Iterable<Edit>, work: number, patience = 1): void {
    const { goal, source, shortlist } = this;
    const end = goal.trials.work + work;
    for (const edit of edits) {
      if (goal.trials.work >= end || goal.trials.isSpent) return;
      if (!shortlist.wants(goal.evidence.costOf(edit, source)) || !this.mends(edit, patience)) continue;
      for (const placed of edit.placed?.((other) => this.mends(other, patience)) ?? [edit]) shortlist.add(placed);
    }
  }

  /** By the screening cases. */
  private mends(edit: Edit, patience: number): boolean {
    const { goal, probe } = this;
    const program = this.source.assembled(edit.replacements());
    goal.trials.countAssembly(program);
    if (program.loadError) return false;
    const outcome = goal.trials.run(program, probe.testCase, patience);
    const failure = outcome.passed
      ? goal.screened(program, patience)
      : { isCutShort: goal.trials.wasCutShort(outcome, probe.testCase, patience), passed: 0 };
    if (!failure) return true;
    const gain = closeness(outcome) - closeness(probe.outcome);
    const isOnOddLine = () => edit.lines.some((line) => this.oddLines.has(this.source.originOf(line)));
    if (!failure.isCutShort && (gain > 0 || (gain === 0 && isOnOddLine()))) this.misses.push({ edit, gain });
    if (failure.isCutShort && (failure.passed > 0 || this.mayBeSlow))
      this.unsettled.push({ edit, passed: failure.passed });
    return false;
  }
}
