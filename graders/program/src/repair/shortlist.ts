import { CaseRunner } from "../core/outcome.ts";
import type { Edit } from "./edit.ts";
import type { Goal } from "./goal.ts";
import { addedBy, type Oddity, weightOf } from "./oddities.ts";
import { firstFailure, missesOnNewInputs, needsItsFill } from "./recheck.ts";
import type { Source } from "./source.ts";

export interface Change {
  edit: Edit;
  from: Source;
  to: Source;
}

/** In the student's file. */
export const linesChanged = ({ edit, from }: Omit<Change, "to">) => edit.lines.map((line) => from.originOf(line));

/** An edit that passes the screening cases. The lower its score, the likelier it is what the student meant. */
export interface Found extends Change {
  score: number;
  oddities: Oddity[];
  /** Once it has passed the full check, the runs that did so. */
  runner?: CaseRunner;
}

/** Repairs that score worse than the best by more than this are not worth a student's time. */
const SHOWN_MARGIN = 2.5;
const PLACES_SHOWN = 3;
/** How much dearer than the best repair an edit may be, and still be tried. Oddities widen that, as it may have fewer. */
const MARGINS = { always: 1.25, forInstructions: 0.4, forOldOddities: 1.5, forAllOddities: 4 };
const SIGNS_OF_A_MISSING_LINE: readonly Oddity["kind"][] = ["unusedResult", "unsetValue", "unreached"];
/** Of two lines that are alike, the later is mostly the copy that was not put right. */
const LATER_LINE_BONUS = 1e-5;
/** For missing every varied input. */
const MISS_COST = 12;
const MOST_FOR_A_LINE = 4;
const MOST_WEIGHED = 40;

/** Ranks the edits of one program that pass the screening cases. Only those that may be shown are checked in full. */
export class Shortlist {
  private found: Found[] = [];
  private best: Found | undefined;
  private bound = Number.POSITIVE_INFINITY;
  private instructionBound = Number.POSITIVE_INFINITY;
  private weighed = 0;

  /** `oddities` are those of the program as it is. */
  constructor(
    private readonly goal: Goal,
    private readonly source: Source,
    private readonly oddities: readonly Oddity[],
  ) {}

  get isEmpty(): boolean {
    return this.best === undefined;
  }

  /** Whether an edit of this cost could still be worth showing. */
  wants(cost: number): boolean {
    return cost <= this.bound && this.weighed < MOST_WEIGHED;
  }

  /** New instructions are so many for each step in cost that their margin is narrower. */
  wantsInstruction(cost: number): boolean {
    return this.wants(cost) && cost <= this.instructionBound;
  }

  add(edit: Edit): void {
    const { goal, source } = this;
    const [line = 0] = edit.lines;
    if (this.found.filter((other) => other.edit.lines[0] === line).length >= MOST_FOR_A_LINE) return;
    this.weighed++;
    const to = source.with(edit.replacements());
    const oddities = goal.oddities(to);
    const brought = addedBy(linesChanged({ edit, from: source }), this.oddities, oddities);
    const [all, added] = [weightOf(oddities), weightOf(brought)];
    if (edit.cost + added > goal.evidence.mostDoubt) return;
    const found: Found = {
      edit,
      from: source,
      to,
      oddities,
      score: goal.evidence.costOf(edit, source) + all - LATER_LINE_BONUS * line,
    };
    this.found.push(found);
    // The check may raise its score.
    const leads = () => !this.best || found.score < this.best.score;
    if (!leads() || !this.holds(found) || !leads()) return;
    this.best = found;
    const widening = Math.min(added + Math.min(all - added, MARGINS.forOldOddities), MARGINS.forAllOddities);
    this.bound = found.score - all + MARGINS.always + widening;
    const signs = oddities.filter(({ kind }) => SIGNS_OF_A_MISSING_LINE.includes(kind));
    this.instructionBound =
      found.score - all + MARGINS.forInstructions + Math.max(added, Math.min(weightOf(signs), MARGINS.forAllOddities));
  }

  /** The likeliest, each in another place. */
  repairs(): Required<Found>[] {
    const shown: Required<Found>[] = [];
    const limit = (this.best?.score ?? 0) + SHOWN_MARGIN;
    for (const found of this.found.toSorted((a, b) => a.score - b.score)) {
      if (shown.length === PLACES_SHOWN || found.score > limit || (shown[0] && this.goal.trials.isSpent)) break;
      const isShown = shown.some(({ edit }) => edit.lines.includes(found.edit.lines[0] ?? 0));
      if (!isShown && this.holds(found)) shown.push(found);
    }
    return shown.sort((a, b) => a.score - b.score);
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
    const misses =
      failing || !goal.keepsRubric(runner) || goal.evidence.stillShowsIn(found.to, runner)
        ? undefined
        : missesOnNewInputs(program, goal.suite);
    if (misses === undefined) return undefined;
    found.score += MISS_COST * misses;
    const mayNeedFill = goal.suite.fill === "zero" && !this.bringsInANeedForZeros(found);
    return mayNeedFill || !needsItsFill(program, goal.suite, goal.samples) ? runner : undefined;
  }

  /** A program may count on the zeros that it is promised in its registers and its own variables, but a repair may not add to that. */
  private bringsInANeedForZeros(found: Found): boolean {
    const brought = addedBy(linesChanged(found), this.oddities, found.oddities);
    const unsetIn = (oddities: readonly Oddity[]) =>
      oddities.flatMap(({ kind, registers = [] }) => (kind === "unsetValue" ? registers : []));
    const relied = unsetIn([...this.oddities, ...found.oddities.filter((oddity) => !brought.includes(oddity))]);
    return (
      found.oddities.some(({ kind }) => kind === "strayRead") ||
      unsetIn(brought).some((register) => !relied.includes(register))
    );
  }
}
