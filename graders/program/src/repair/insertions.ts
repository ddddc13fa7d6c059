import type { RegisterUse } from "../flow/liveness.ts";
import type { RunRecord } from "../flow/record.ts";
import { COSTS, type Edit } from "./edit.ts";
import { MEMORY } from "./effects.ts";
import type { Gap, Neighbour } from "./gaps.ts";
import { insertedAbove, insertedAfter, insertedBefore, rewritten } from "./layout.ts";
import type { NewInstruction } from "./new-instructions.ts";
import { aboveOf, type Place, type Places, placesAt } from "./places.ts";
import type { Instruction, Source } from "./source.ts";
import { operandsOf, share } from "./touched.ts";

/** The likeliest instructions are also tried where they could mend only some of the failing runs. */
const MOST_COST_OF_A_PARTIAL = 6;
const PLACES_OFFERED = 3;
const COST_OF_A_LATER_PLACE = 0.75;

/** Whether the new instruction does the same in the following gap as in this one. */
function slidesPast({ next, isPassed }: Gap, following: Gap | undefined, made: NewInstruction): boolean {
  const { reads, writes, template } = made;
  if (!next || !isPassed || !following || template.effects.jumps !== "never") return false;
  if (share(writes, next.reads) || share(reads, next.writes)) return false;
  return !writes.some((each) => next.writes.includes(each) && (each === MEMORY || following.use?.isLive[each]));
}

/** Puts new instructions wherever they could change one failing run. */
export class Insertions {
  /** The registers that the program itself reads with no value. */
  private readonly unset: ReadonlySet<number>;
  private readonly isCall: boolean;

  /** `otherRuns` say how more failing runs use the registers. */
  constructor(
    private readonly source: Source,
    private readonly gaps: readonly Gap[],
    record: RunRecord,
    private readonly otherRuns: readonly ReadonlyMap<number, RegisterUse>[],
    private readonly places: Places,
  ) {
    const unsetReads = record.steps.flatMap(({ reads }) => reads.filter(({ isUnset }) => isUnset));
    this.isCall = record.returnAddress !== undefined;
    this.unset = new Set(unsetReads.flatMap(({ register }) => register ?? []));
  }

  /** In the place of each line that it is like, and once in each stretch of gaps where it would do the same. */
  *of(made: NewInstruction): Generator<Edit> {
    for (const { next } of this.gaps) if (next && this.isLike(next, made)) yield this.rewrite(next, made);
    const stretches = this.stretchesFor(made);
    let isPlaced = false;
    for (const [index, stretch] of stretches.entries()) {
      const placed: Edit["placed"] = (mends) => {
        isPlaced = true;
        const later = stretches.slice(index + 1).filter((other) => mends(this.somewhereIn(other, made)));
        const ranked = this.places.ranked([stretch, ...later].flat(), made).slice(0, PLACES_OFFERED);
        return ranked.map((place, rank) => this.insertion(place, made, COST_OF_A_LATER_PLACE * rank));
      };
      if (!isPlaced) yield { ...this.somewhereIn(stretch, made), placed };
    }
  }

  private stretchesFor(made: NewInstruction): Gap[][] {
    const stretches: Gap[][] = [];
    let start = 0;
    for (const [index, gap] of this.gaps.entries()) {
      if (slidesPast(gap, this.gaps[index + 1], made)) continue;
      if (this.couldMatter(gap, made) && (made.cost <= MOST_COST_OF_A_PARTIAL || this.mattersToOthers(gap, made)))
        stretches.push(this.gaps.slice(start, index + 1));
      start = index + 1;
    }
    return stretches;
  }

  /** It must read what has a value, change what is used, and not cut off the line after it. */
  private couldMatter({ use, next }: Gap, { reads, writes, template }: NewInstruction): boolean {
    const { registers } = this.source.program.machine.architecture;
    const hasValue = (each: number) =>
      each === MEMORY || !use || use.isSet[each] || this.unset.has(each) || registers[each]?.constantZero;
    // A subroutine saves its caller's registers, whatever they hold.
    if (!reads.every(hasValue) && !(this.isCall && writes.includes(MEMORY))) return false;
    const { jumps } = template.effects;
    if (jumps === "always" && writes.length === 0) return next === undefined;
    return jumps !== "never" || writes.some((register) => register === MEMORY || (use?.isLive[register] ?? true));
  }

  /** A whole repair must change every failing run. */
  private mattersToOthers({ previous, next, use }: Gap, { writes, template }: NewInstruction): boolean {
    const address = next?.instruction.address ?? previous?.instruction.end;
    if (!use || address === undefined) return true;
    return this.otherRuns.every((uses) => {
      const other = uses.get(address);
      const isUsed = (register: number) => register === MEMORY || other?.isLive[register];
      return other !== undefined && (template.effects.jumps !== "never" || writes.some(isUsed));
    });
  }

  private isLike({ instruction, reads, writes }: Neighbour, made: NewInstruction): boolean {
    const { registers } = this.source.program.machine.architecture;
    const named = made.writes.filter(
      (each) => each === MEMORY || (registers[each]?.kind === "register" && !registers[each].constantZero),
    );
    const results = named.length > 0 ? named : made.writes;
    if (!share(results, writes) || made.template.effects.jumps !== "never") return false;
    // One other operand is a change that has been tried already.
    if (instruction.template.key === made.template.key && this.otherOperands(instruction, made) < 2) return false;
    const operands = made.reads.filter((each) => each !== MEMORY && !registers[each]?.constantZero);
    return share(operands, reads) || (instruction.template.head === made.template.head && !results.includes(MEMORY));
  }

  private otherOperands(instruction: Instruction, { operands }: NewInstruction): number {
    const old = operandsOf(this.source, instruction);
    return (
      operands.filter(({ text }, index) => text !== old[index]?.text).length + Math.max(old.length - operands.length, 0)
    );
  }

  private rewrite({ instruction }: Neighbour, made: NewInstruction): Edit {
    const replacements = () => rewritten(this.source, instruction, made.bodies());
    const isMnemonic = instruction.template.head !== made.template.head && this.otherOperands(instruction, made) === 0;
    return {
      kind: isMnemonic ? "mnemonic" : "rewrite",
      cost: made.cost - COSTS["missing-line"] + COSTS.rewrite,
      lines: [instruction.number],
      replacements,
    };
  }

  private somewhereIn(stretch: readonly Gap[], made: NewInstruction): Edit {
    return this.insertion(placesAt(stretch.at(-1) as Gap)[0] as Place, made, 0);
  }

  private insertion({ gap, side, line }: Place, made: NewInstruction, extraCost: number): Edit {
    const replacements = () => {
      const above = side === "after" ? aboveOf(gap) : undefined;
      if (above) return insertedAfter(this.source, above, made.bodies(), made.label);
      if (gap.start) return insertedAbove(this.source, gap.start, made.bodies());
      return gap.next ? insertedBefore(this.source, gap.next.instruction, made.bodies()) : [];
    };
    return { kind: "missing-line", cost: made.cost + extraCost, lines: [line], side, replacements };
  }
}
