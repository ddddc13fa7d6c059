import { groupBy, unique } from "@asmgrade/base";
import { sliceOf } from "../flow/slice.ts";
import { Insertions } from "./insertions.ts";
import { LineEdits } from "./line-edits.ts";
import { NewInstructions } from "./new-instructions.ts";
import type { Oddity } from "./oddities.ts";
import { orderEdits } from "./order-edits.ts";
import { Places } from "./places.ts";
import { type Run, resultRegisters } from "./runs.ts";
import type { Edit, Line, Source } from "./source.ts";
import { Vocabulary } from "./vocabulary.ts";

/** A line outside the slice may still be at fault, as when it writes the wrong register. It is only tried later. */
const DELAY_OUTSIDE_SLICE = 1.5;
/** Changing the room for data, or a directive, can hide a fault by moving things about. */
const LAYOUT_COST = 1;
const REPEAT_COST = 2;
const MOST_REPEATS = 8;

/** The edits worth trying on one program, given one failing run of it. */
export class Candidates {
  private readonly vocabulary: Vocabulary;
  /** The lines that the run executed, or whose data it read. */
  private readonly reached = new Set<number>();
  /** The lines that its failure depends on. */
  private readonly slice: ReadonlySet<number>;
  private readonly lineEdits: LineEdits;

  constructor(
    private readonly source: Source,
    private readonly probe: Run,
  ) {
    const { record, outcome } = probe;
    this.slice = new Set(sliceOf(record, outcome).flatMap(({ line }) => line ?? []));
    this.vocabulary = new Vocabulary(source, [...record.givenRegisters, ...resultRegisters(probe)]);
    this.lineEdits = new LineEdits(source, this.vocabulary);
    const reads = record.steps.flatMap((step) =>
      step.reads.flatMap(({ address, source }) => (source ? [] : (address ?? []))),
    );
    // A run stops before a jump to itself, which is then no step.
    const addresses = new Set([...record.steps.map(({ address }) => address), ...reads, outcome.ending?.pc ?? -1]);
    for (const address of addresses) this.reached.add(source.program.assembly.placementAt(address)?.span.line ?? 0);
    for (const { number, literal } of source.instructions)
      if (literal && this.reached.has(number)) this.reached.add(literal.number);
  }

  /** Every edit but an insertion, the likeliest first. */
  changes(): Edit[] {
    const { instructions, others } = this.source;
    const isReached = ({ number }: Line) => this.reached.has(number);
    const isLayout = ({ placements }: Line) => placements.every(({ kind }) => kind === "reserved");
    // A number that names nothing and reserves nothing is an origin, and moving a program mends it only by luck.
    const isOrigin = (line: Line) =>
      !line.placements[0] &&
      !line.statement.labels[0] &&
      line.slots.length === 1 &&
      line.slots[0]?.token.kind === "number";
    const layoutEdits = others
      .filter((line) => isLayout(line) && !isOrigin(line))
      .flatMap((line) => this.lineEdits.ofOther(line));
    return this.inOrder([
      ...instructions.filter(isReached).flatMap((each) => this.lineEdits.ofInstruction(each)),
      ...others.filter((line) => isReached(line) && !isLayout(line)).flatMap((line) => this.lineEdits.ofOther(line)),
      ...layoutEdits.map((edit) => ({ ...edit, cost: edit.cost + LAYOUT_COST })),
      ...orderEdits(this.source).filter(({ kind, lines }) => kind === "label-place" || this.reaches(lines)),
    ]);
  }

  /** New instructions, the likeliest first, for as long as their cost is wanted. */
  *insertions(samples: readonly Run[], oddities: readonly Oddity[], wants: (cost: number) => boolean): Generator<Edit> {
    const { source, probe } = this;
    const [line = 1] = this.slice;
    const insertions = new Insertions(source, probe, new Places(source, samples));
    for (const made of new NewInstructions(source, this.vocabulary, oddities, resultRegisters(probe), line).all()) {
      if (!wants(made.cost)) return;
      yield* insertions.of(made);
    }
  }

  /** One change made to all the lines that it fits, or to two in turn: one wrong idea is often written twice. */
  repeats(): Edit[] {
    const { instructions, others } = this.source;
    const edits = [
      ...instructions.flatMap((each) => this.lineEdits.ofInstruction(each)),
      ...others.flatMap((line) => this.lineEdits.ofOther(line)),
    ];
    const groups = [...groupBy(edits, ({ change }) => change)].flatMap(([change, alike]) => {
      // The last for a line is the one that changes all its uses of a register.
      const each = [...new Map(alike.map((edit) => [edit.lines[0], edit])).values()];
      if (change === undefined || each.length < 2) return [];
      const twos = each.length > 2 ? each.slice(1).map((_, index) => each.slice(index, index + 2)) : [];
      return each.length <= MOST_REPEATS ? [each, ...twos] : twos;
    });
    return this.inOrder(groups.flatMap(combined).filter(({ lines }) => this.reaches(lines)));
  }

  private reaches(lines: readonly number[]): boolean {
    return lines.some((line) => this.reached.has(line));
  }

  private inOrder(edits: readonly Edit[]): Edit[] {
    const turnOf = ({ cost, lines }: Edit) =>
      cost + (lines.some((line) => this.slice.has(line)) ? 0 : DELAY_OUTSIDE_SLICE);
    const byTurn = groupBy(edits, turnOf);
    return [...byTurn].sort(([a], [b]) => a - b).flatMap(([, alike]) => alike);
  }
}

function combined(edits: readonly Edit[]): Edit[] {
  const [first] = edits;
  if (!first) return [];
  const cost = Math.max(...edits.map(({ cost }) => cost)) + REPEAT_COST;
  const lines = unique(edits.flatMap(({ lines }) => lines));
  return [
    {
      kind: first.kind,
      cost,
      lines,
      change: first.change,
      replacements: () => edits.flatMap((edit) => edit.replacements()),
    },
  ];
}
