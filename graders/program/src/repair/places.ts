// An instruction that mends a program mostly does so in several places. Which of them did its author leave it out of?

import type { Statement } from "@asmgrade/assembler";
import { groupBy, sumOf } from "@asmgrade/base";
import { MEMORY } from "./effects.ts";
import type { Gap, Neighbour } from "./gaps.ts";
import { lastOf } from "./layout.ts";
import type { NewInstruction } from "./new-instructions.ts";
import type { Run } from "./runs.ts";
import type { Source } from "./source.ts";
import { type Filling, operandsOf, share } from "./touched.ts";

/** Logarithms of odds. All but `nextSlot` were fitted to the lines of right programs, each taken out in turn. */
const WEIGHTS = {
  sameMnemonic: 0.5,
  feeds: 1.8,
  partsTwoLines: -1.4,
  registersCountUp: 1.9,
  nextSlot: 2,
  atABlankLine: 1,
  atTheEdgeOfABlock: 0.5,
  doublingOfVisits: -0.75,
};

/** A gap, and the line beside it by which a student is told of it. */
export interface Place {
  gap: Gap;
  side: "before" | "after";
  line: number;
}

export const aboveOf = ({ label, previous }: Gap): Statement | undefined =>
  label ?? (previous && lastOf(previous.instruction));

export function placesAt(gap: Gap): Place[] {
  const [above, below] = [aboveOf(gap), gap.start ?? gap.next?.instruction.statement];
  return [
    ...(below ? [{ gap, side: "before" as const, line: below.source.number }] : []),
    ...(above ? [{ gap, side: "after" as const, line: above.source.number }] : []),
  ];
}

export class Places {
  private readonly visits = new Map<number, number>();

  constructor(
    private readonly source: Source,
    runs: readonly Run[],
  ) {
    for (const { record } of runs)
      for (const { address } of record.steps) this.visits.set(address, (this.visits.get(address) ?? 0) + 1);
  }

  /** The likeliest first, and no two at one gap. A line is right if the gap on either side of it is. */
  ranked(gaps: readonly Gap[], made: NewInstruction): Place[] {
    const odds = new Map(gaps.map((gap) => [gap, Math.exp(this.fit(gap, made))]));
    const oddsOf = ({ gap }: Place) => odds.get(gap) ?? 0;
    const lines = [...groupBy(gaps.flatMap(placesAt), ({ line }) => line).values()];
    lines.sort((a, b) => sumOf(b, oddsOf) - sumOf(a, oddsOf) || b[0].line - a[0].line);
    const taken = new Set<Gap>();
    return lines.flatMap((places) => {
      if (places.some(({ gap }) => taken.has(gap))) return [];
      for (const { gap } of places) taken.add(gap);
      return places.toSorted((a, b) => oddsOf(b) - oddsOf(a)).slice(0, 1);
    });
  }

  private fit(gap: Gap, made: NewInstruction): number {
    const { previous, next } = gap;
    const specs = this.source.program.machine.architecture.registers;
    const isReal = (register = MEMORY) => specs[register] !== undefined && !specs[register].constantZero;
    const feeds = (first?: Pick<Neighbour, "writes">, second?: Pick<Neighbour, "reads">) =>
      Number(!!first && !!second && share(first.writes.filter(isReal), second.reads));
    const own = made.operands.find(({ register }) => isReal(register))?.register;
    const countsUp = (neighbour: Neighbour | undefined, step: number) => {
      const first =
        neighbour && operandsOf(this.source, neighbour.instruction).find(({ register }) => isReal(register));
      return Number(
        own !== undefined &&
          first?.register === own + step &&
          neighbour?.writes.includes(own + step) === made.writes.includes(own),
      );
    };
    const alike = [previous, next].filter((each) => each?.instruction.template.head === made.template.head);
    // Saves and restores go through their slots in turn.
    const offsetOf = (operands: readonly Filling[]) =>
      Number(operands.find(({ register }) => register === undefined)?.text);
    const { unitsPerWord } = this.source.program.machine.geometry;
    const nextSlots = alike.filter(
      (each) =>
        each &&
        Math.abs(offsetOf(operandsOf(this.source, each.instruction)) - offsetOf(made.operands)) === unitsPerWord,
    );
    const usesMemory = [...made.reads, ...made.writes].includes(MEMORY);
    const isAtBlank = previous && next && next.instruction.number > lastOf(previous.instruction).source.number + 1;
    const isAtEdge = !previous || !next || previous.instruction.template.effects.jumps !== "never";
    const visits = this.visits.get((next ?? previous)?.instruction.address ?? -1) ?? 0;
    return (
      WEIGHTS.sameMnemonic * alike.length +
      WEIGHTS.feeds * (feeds(previous, made) + feeds(made, next)) +
      WEIGHTS.partsTwoLines * feeds(previous, next) +
      WEIGHTS.registersCountUp * (countsUp(previous, -1) + countsUp(next, 1)) +
      WEIGHTS.nextSlot * (usesMemory ? nextSlots.length : 0) +
      WEIGHTS.atABlankLine * Number(isAtBlank ?? false) +
      WEIGHTS.atTheEdgeOfABlock * Number(isAtEdge) +
      WEIGHTS.doublingOfVisits * Math.log2(1 + visits)
    );
  }
}
