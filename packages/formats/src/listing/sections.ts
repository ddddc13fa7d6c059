import { type Segment, segmentEnd } from "../image.ts";

/** Where the statements of one section put their code, in source order. */
export type SectionPlan = readonly { at: number; size: number }[];

/** The rows of one section, as they are listed. */
class ListedSection {
  readonly segments: Segment[] = [];
  readonly contradicted: Segment[] = [];
  private readonly listedOn = new Map<number, number>();
  /** How many statements fill each address. It is more than one where an origin leads back over code. */
  private readonly fills = new Map<number, number>();
  /** The addresses to which the source itself goes back. */
  private readonly returns = new Set<number>();
  private unlisted = 0;

  constructor(readonly plan: SectionPlan) {
    let end = 0;
    for (const { at, size } of plan) {
      if (at < end) this.returns.add(at);
      end = at + size;
      this.unlisted += size;
      for (let address = at; address < end; address++) this.fills.set(address, (this.fills.get(address) ?? 0) + 1);
    }
  }

  /** Each section counts its addresses afresh, so the next begins where they go back. */
  endsBefore(at: number, next: ListedSection): boolean {
    const last = this.segments.at(-1);
    const goesBack = last !== undefined && at < segmentEnd(last) && !this.returns.has(at);
    const isNextStart = at === next.plan[0]?.at;
    return this.unlisted <= 0 ? isNextStart || goesBack : isNextStart && goesBack;
  }

  /** Gives the line that has listed one of its addresses already, if one has. */
  add(segment: Segment, line: number): number | undefined {
    let earlier: number | undefined;
    for (let at = segment.at; at < segmentEnd(segment); at++) {
      const left = this.fills.get(at) ?? 1;
      if (left <= 0) earlier ??= this.listedOn.get(at);
      this.fills.set(at, left - 1);
      this.listedOn.set(at, line);
    }
    this.unlisted -= segment.units.length;
    // Of two rows that contradict each other the first counts, so the second is loaded beneath it.
    (earlier ? this.contradicted : this.segments).push(segment);
    return earlier;
  }
}

/** Sorts a listing's rows into the program's sections. */
export class ListedSections {
  private readonly all: ListedSection[];
  private readonly waiting: ListedSection[];
  private current: ListedSection;

  constructor(plans: readonly SectionPlan[]) {
    const first = new ListedSection(plans[0] ?? []);
    this.all = [first, ...plans.slice(1).map((plan) => new ListedSection(plan))];
    this.waiting = this.all.filter(({ plan }) => plan.length > 0);
    this.current = this.waiting.shift() ?? first;
  }

  add(segment: Segment, line: number): number | undefined {
    const [next] = this.waiting;
    if (next && this.current.endsBefore(segment.at, next)) this.current = this.waiting.shift() ?? next;
    return this.current.add(segment, line);
  }

  modules(): { segments: Segment[] }[] {
    return this.all.map(({ segments, contradicted }) => ({ segments: [...contradicted, ...segments] }));
  }
}
