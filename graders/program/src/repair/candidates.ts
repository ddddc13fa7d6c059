import { groupBy, unique } from "@asmgrade/base";
import { lineAt } from "@asmgrade/machines";
import { registerUse } from "../flow/liveness.ts";
import { sliceOf } from "../flow/slice.ts";
import type { Edit } from "./edit.ts";
import { gapsReached } from "./gaps.ts";
import { Insertions } from "./insertions.ts";
import { missingLiterals, missingLiteralTakers } from "./literal-edits.ts";
import { NewInstructions } from "./new-instructions.ts";
import type { Oddity } from "./oddities.ts";
import { directiveEdits, operandExchanges, registerEdits, valueEdits } from "./operand-edits.ts";
import { orderEdits } from "./order-edits.ts";
import { Places } from "./places.ts";
import { checkedRegisters, type Run, resultRegisters } from "./runs.ts";
import type { Instruction, Line, Source } from "./source.ts";
import { TemplateEdits } from "./template-edits.ts";
import { Vocabulary } from "./vocabulary.ts";

/** A line outside the slice may still be at fault, as when it writes the wrong register. It is only tried later. */
const DELAY_OUTSIDE_SLICE = 1.5;
/** Changing the room for data, or a directive, can hide a fault by moving things about. */
const LAYOUT_COST = 1;
const REPEAT_COST = 2;
const MOST_REPEATS = 8;
/** No budget would cover more, so in a long program only the lines nearest to the failure are edited. */
const MOST_LINES_EDITED = 200;

/** The lines that a run executed or whose data it read, the latest first. */
function linesReached({ program, instructions }: Source, { record, outcome }: Run): number[] {
  const addresses = record.steps.flatMap(({ address, reads }) => [
    address,
    ...reads.flatMap((read) => (read.source?.address === read.address ? [] : (read.address ?? []))),
  ]);
  // A run stops before a jump to itself, which is then no step.
  const lines = unique([...addresses, outcome.ending?.pc ?? -1].reverse()).flatMap(
    (address) => lineAt(program.assembly, address) ?? [],
  );
  const literals = new Map(instructions.map(({ number, literal }) => [number, literal?.number]));
  return lines.flatMap((line) => [line, literals.get(line) ?? line]);
}

const isLayout = ({ placements }: Line) => placements.every(({ kind }) => kind === "reserved");

/** A number that names nothing and reserves nothing. Moving a program mends it only by luck. */
function isOrigin({ placements, statement, slots }: Line): boolean {
  return !placements[0] && !statement.labels[0] && slots.length === 1 && slots[0]?.token.kind === "number";
}

function combined(edits: readonly Edit[]): Edit[] {
  const [first] = edits;
  if (!first) return [];
  const cost = Math.max(...edits.map(({ cost }) => cost)) + REPEAT_COST;
  const replacements = () => edits.flatMap((edit) => edit.replacements());
  return [{ kind: first.kind, cost, lines: unique(edits.flatMap(({ lines }) => lines)), replacements }];
}

/** The edits worth trying on one program, given one failing run of it. An edit that the run never meets cannot mend it. */
export class Candidates {
  private readonly vocabulary: Vocabulary;
  private readonly templateEdits: TemplateEdits;
  /** The lines that the failure depends on, the nearest first. */
  private readonly slice: ReadonlySet<number>;
  private readonly reached: ReadonlySet<number>;
  /** Those reached and, while there is room, the others. */
  private readonly edited: ReadonlySet<number>;

  constructor(
    private readonly source: Source,
    private readonly probe: Run,
  ) {
    this.slice = new Set(sliceOf(probe.record, probe.outcome).flatMap(({ line }) => line ?? []));
    this.reached = new Set(unique([...this.slice, ...linesReached(source, probe)]).slice(0, MOST_LINES_EDITED));
    const others = [...source.others, ...source.instructions].map(({ number }) => number);
    this.edited = new Set(unique([...this.reached, ...others]).slice(0, MOST_LINES_EDITED + MOST_LINES_EDITED / 2));
    this.vocabulary = new Vocabulary(source, [...probe.record.givenRegisters, ...resultRegisters(probe)]);
    this.templateEdits = new TemplateEdits(source, this.vocabulary);
  }

  /** Every edit but a new instruction, the likeliest first. */
  changes(): Edit[] {
    const layout = this.among(this.source.others, this.edited).filter((line) => isLayout(line) && !isOrigin(line));
    const layoutEdits = layout.flatMap((line) => this.ofOther(line));
    const orderings = orderEdits(this.source, this.among(this.source.instructions, this.edited));
    return this.inOrder([
      ...this.within(this.reached),
      ...layoutEdits.map((edit) => ({ ...edit, cost: edit.cost + LAYOUT_COST })),
      ...orderings.filter((edit) => edit.kind === "label-place" || this.reaches(edit)),
    ]);
  }

  /** One change made to all the lines that it fits, or to two in turn: one wrong idea is often written twice. */
  repeats(): Edit[] {
    const groups = [...groupBy(this.within(this.edited), ({ change }) => change)].flatMap(([change, alike]) => {
      // The last for a line is the one that changes all its uses of a register.
      const each = [...new Map(alike.map((edit) => [edit.lines[0], edit])).values()];
      if (change === undefined || each.length < 2) return [];
      const twos = each.length > 2 ? each.slice(1).map((_, index) => each.slice(index, index + 2)) : [];
      return each.length <= MOST_REPEATS ? [each, ...twos] : twos;
    });
    return this.inOrder(groups.flatMap(combined).filter((edit) => this.reaches(edit)));
  }

  /** New instructions, the likeliest first, for as long as their cost is wanted. */
  *insertions(samples: readonly Run[], oddities: readonly Oddity[], wants: (cost: number) => boolean): Generator<Edit> {
    const { source, probe } = this;
    const [line = 1] = this.slice;
    const gaps = gapsReached(source, probe.record, checkedRegisters(probe)).filter(({ previous, next }) => {
      const neighbour = next ?? previous;
      return !neighbour || this.edited.has(neighbour.instruction.number);
    });
    const isWhole = ({ record, testCase }: Run) => record.stop.reason !== "step-limit" && !testCase.call?.after;
    const others = samples.filter((run) => !run.outcome.passed && isWhole(run));
    const uses = others.map((run) => registerUse(run.record, checkedRegisters(run)));
    const insertions = new Insertions(source, gaps, probe.record, uses, new Places(source, samples));
    const clues = {
      models: this.among(source.instructions, this.edited),
      oddities,
      results: resultRegisters(probe),
      line,
    };
    for (const made of new NewInstructions(source, this.vocabulary, clues).all()) {
      if (!wants(made.cost)) return;
      yield* insertions.of(made);
    }
  }

  private among<Item extends Line>(lines: readonly Item[], numbers: ReadonlySet<number>): Item[] {
    return lines.filter(({ number }) => numbers.has(number));
  }

  /** The edits within each of these lines. */
  private within(numbers: ReadonlySet<number>): Edit[] {
    const data = this.among(this.source.others, numbers).filter((line) => !isLayout(line));
    return [
      ...this.among(this.source.instructions, numbers).flatMap((each) => this.ofInstruction(each)),
      ...data.flatMap((line) => this.ofOther(line)),
    ];
  }

  private ofInstruction(instruction: Instruction): Edit[] {
    const { source, vocabulary } = this;
    return [
      ...this.templateEdits.of(instruction),
      ...registerEdits(source, vocabulary, instruction),
      ...valueEdits(source, vocabulary, instruction),
      ...operandExchanges(source, instruction),
      ...missingLiterals(source, vocabulary, instruction),
    ];
  }

  /** Of data, a literal or a directive. */
  private ofOther(line: Line): Edit[] {
    const { source, vocabulary } = this;
    return [
      ...valueEdits(source, vocabulary, line),
      ...directiveEdits(source, line),
      ...missingLiteralTakers(source, vocabulary, line),
    ];
  }

  private reaches({ lines }: Edit): boolean {
    return lines.some((line) => this.reached.has(line));
  }

  private inOrder(edits: readonly Edit[]): Edit[] {
    const turnOf = ({ cost, lines }: Edit) =>
      cost + (lines.some((line) => this.slice.has(line)) ? 0 : DELAY_OUTSIDE_SLICE);
    return [...groupBy(edits, turnOf)].sort(([a], [b]) => a - b).flatMap(([, alike]) => alike);
  }
}
