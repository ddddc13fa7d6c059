import { type RegisterUse, registerUse } from "../flow/liveness.ts";
import type { RunRecord } from "../flow/record.ts";
import { MEMORY } from "./effects.ts";
import { insertedAfter, insertedBefore } from "./layout.ts";
import { type NewInstruction, newBodies, newInstructions, touched } from "./new-instructions.ts";
import type { Edit, Instruction, Source } from "./source.ts";
import type { Vocabulary } from "./vocabulary.ts";

type Touched = ReturnType<typeof touched>;

/** A place for a new line. Above a label and below it are two places. */
interface Gap {
  previous: Instruction | undefined;
  next: Instruction | undefined;
  use: RegisterUse | undefined;
  /** What `next` touches, when the following gap lies just past it. */
  passed: Touched | undefined;
}

function touchedBy(source: Source, { template, slots }: Instruction): Touched {
  const registers = slots.map(({ kind, token }) => (kind === "register" ? source.registerOf(token) : undefined));
  return touched(source, template, registers);
}

/** The places that a run reached. A line anywhere else would not change it. */
function gapsReached(source: Source, record: RunRecord, checked: readonly number[]): Gap[] {
  const uses = registerUse(record, checked);
  // A call writes its return address, and the run comes back.
  const goingOn = record.steps.filter(({ next, target, writes }) => target === next || writes.length > 0);
  const ends = new Set(goingOn.map(({ next }) => next));
  return source.instructions.flatMap((instruction, index): Gap[] => {
    if (!uses.has(instruction.address)) return [];
    const [before, after] = [source.instructions[index - 1], source.instructions[index + 1]];
    const adjoins = (first?: Instruction, second?: Instruction) =>
      second?.labelled.length === 0 && first?.end === second.address;
    const goesOn = ends.has(instruction.end);
    const isPassed = goesOn && instruction.template.effects.jumps === "never";
    const ahead: Gap = {
      previous: adjoins(before, instruction) ? before : undefined,
      next: instruction,
      use: uses.get(instruction.address),
      passed: isPassed ? touchedBy(source, instruction) : undefined,
    };
    if (!goesOn || (adjoins(instruction, after) && uses.has(instruction.end))) return [ahead];
    return [ahead, { previous: instruction, next: undefined, use: uses.get(instruction.end), passed: undefined }];
  });
}

const share = (a: readonly number[], b: readonly number[]) => a.some((each) => b.includes(each));

/** Whether the new instruction could change the run from here. */
function couldMatter({ use }: Gap, { writes }: Touched, isJump: boolean): boolean {
  return isJump || writes.some((register) => register === MEMORY || use?.isLive[register]);
}

/** Whether the new instruction does the same at the start of the next gap as at this one. */
function slidesPast({ passed }: Gap, following: Gap | undefined, { reads, writes }: Touched): boolean {
  if (!passed || !following || share(writes, passed.reads) || share(reads, passed.writes)) return false;
  return !writes.some((each) => passed.writes.includes(each) && (each === MEMORY || following.use?.isLive[each]));
}

/** Programs keep like lines together, and a line near what feeds it or what it feeds. */
function affinity(
  source: Source,
  neighbour: Instruction | undefined,
  { template }: NewInstruction,
  own: Touched,
): number {
  if (!neighbour) return 0;
  const { reads, writes } = touchedBy(source, neighbour);
  const named = (registers: number[]) =>
    registers.filter((each) => source.program.machine.architecture.registers[each]?.kind === "register");
  const isRelated = share(named(own.writes), reads) || share(named(own.reads), writes);
  return Number(neighbour.template.head === template.head) + Number(isRelated);
}

/** Of places that all do the same, the one where a person would have written it. */
function insertion(source: Source, gaps: readonly Gap[], made: NewInstruction, own: Touched): Edit {
  const sides = gaps.flatMap(({ previous, next }) => {
    const [above, below] = [affinity(source, previous, made, own), affinity(source, next, made, own)];
    const isAbove = previous && (!next || (above >= below && next.number > (previous.literal ?? previous).number + 1));
    const neighbour = isAbove ? previous : next;
    return neighbour ? { neighbour, isAbove, affinity: above + below } : [];
  });
  const { neighbour, isAbove } = sides.reduce((best, side) => (side.affinity >= best.affinity ? side : best));
  const line = (isAbove && neighbour.literal ? neighbour.literal : neighbour).number;
  const replacements = () => (isAbove ? insertedAfter : insertedBefore)(source, neighbour, newBodies(source, made));
  return { kind: "missing-line", cost: made.cost, lines: [line], side: isAbove ? "after" : "before", replacements };
}

/** Each new instruction, cheapest first, once in each stretch of the program where it could change this run. */
export function* insertions(
  source: Source,
  vocabulary: Vocabulary,
  record: RunRecord,
  checked: readonly number[],
  line: number,
): Generator<Edit> {
  const gaps = gapsReached(source, record, checked);
  const unsetReads = record.steps.flatMap(({ reads }) => reads.filter(({ isUnset }) => isUnset));
  const unset = new Set(unsetReads.flatMap(({ register }) => register ?? []));
  const { registers } = source.program.machine.architecture;
  const mayRead = ({ use }: Gap, register: number) =>
    register === MEMORY || !use || use.isSet[register] || unset.has(register) || registers[register]?.constantZero;

  for (const made of newInstructions(source, vocabulary, line, unset)) {
    const own = touched(
      source,
      made.template,
      made.choices.map(({ register }) => register),
    );
    const isJump = made.template.effects.jumps !== "never";
    let start = 0;
    for (const [index, gap] of gaps.entries()) {
      if (!isJump && slidesPast(gap, gaps[index + 1], own)) continue;
      if (couldMatter(gap, own, isJump) && own.reads.every((register) => mayRead(gap, register)))
        yield insertion(source, gaps.slice(start, index + 1), made, own);
      start = index + 1;
    }
  }
}
