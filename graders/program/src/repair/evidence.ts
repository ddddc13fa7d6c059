import { type Cause, causesOf } from "../cause/index.ts";
import type { CaseRunner } from "../core/outcome.ts";
import type { Case } from "../core/suite.ts";
import type { Edit } from "./edit.ts";
import type { Source } from "./source.ts";

/** What an edit's cost falls by, on the line that a cause names first and on its others. */
const BONUSES = [1.5, 0.75, 0.75];
const MOST_DOUBT = { usually: 11, besideACertainCause: 6.9 };

/** What the causes that one failing case shows mean for the search. A certain cause outweighs an edit that only passes. */
export class Evidence {
  private readonly certain: readonly Cause[];

  constructor(
    private readonly causes: readonly Cause[],
    private readonly testCase: Case,
  ) {
    this.certain = causes.filter(({ isCertain }) => isCertain);
  }

  get hasCertainCause(): boolean {
    return this.certain.length > 0;
  }

  /** The most that a repair's cost and the oddities that it adds may come to. */
  get mostDoubt(): number {
    return this.hasCertainCause ? MOST_DOUBT.besideACertainCause : MOST_DOUBT.usually;
  }

  costOf({ kind, cost, lines }: Edit, source: Source): number {
    // A line is missing somewhere before the place where a run shows it.
    if (kind === "missing-line" || this.causes.length === 0) return cost;
    const origins = lines.map((line) => source.originOf(line));
    const bonuses = this.causes.flatMap((cause) =>
      cause.lines.map((line, rank) => (origins.includes(line) && BONUSES[rank]) || 0),
    );
    return cost - Math.max(0, ...bonuses);
  }

  /** Renaming a register can work round almost any fault, so it must not lead away from the cause. */
  admitsRepeat({ kind, lines }: Edit, source: Source): boolean {
    const isOnCause = lines.some((line) => this.certain.some((cause) => cause.lines.includes(source.originOf(line))));
    return kind !== "register" || !this.hasCertainCause || isOnCause;
  }

  /** Whether an edited program still makes the first certain mistake, and so only makes up for it. */
  stillShowsIn(source: Source, runner: CaseRunner): boolean {
    const [cause] = this.certain;
    if (!cause) return false;
    const { testCase } = this;
    const left = causesOf(source.program, runner.rules, { testCase, outcome: runner.outcome(testCase) });
    return left.some(({ id, lines: [line = 0] }) => id === cause.id && source.originOf(line) === cause.lines[0]);
  }
}
