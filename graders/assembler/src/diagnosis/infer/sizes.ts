import { placementsByLine } from "@asmgrade/assembler";
import { quoted, sumOf, unique } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import type { Machine } from "@asmgrade/machines";
import { showSize } from "../../comparison/index.ts";
import {
  type Claim,
  isLoneLabel,
  type Line,
  type Mistake,
  WRONG_SIZE,
  wrongSize,
} from "../../mistakes/common/index.ts";
import type { Evidence, Theory } from "../evidence.ts";
import { type Candidate, candidatesOf, isSmall, type Observation } from "../observation.ts";

const SOURCES_STUDIED = 3;
const MOST_CANDIDATES = 24;
const INSTRUCTION = "an instruction";

/** As a sentence names each kind that a line is of. */
function kindsOf(line: Line, size: number): string[] {
  const { head, terms, text, statement } = line;
  const [first] = terms;
  if (first?.kind === "string") return [`a ${quoted(head)}`, `a ${quoted(`${head} ${first.text.charAt(0)}'…'`)}`];
  if (statement.head?.kind === "mnemonic") return [INSTRUCTION, `a ${quoted(head)}`];
  if (head) return [`a ${quoted(head)}`];
  if (size > 0) return ["a line of data"];
  if (isLoneLabel(line)) return ["a label alone on its line"];
  if (first) return ["the definition of a symbol"];
  return [text.trim() === "" ? "a blank line" : "a line with only a comment"];
}

function mistakesAfter(kind: string, sizes: ReadonlySet<number>, machine: Machine): Mistake[] {
  const { geometry, instructions } = machine;
  const { unitsPerWord } = geometry;
  const units = (count: number) => showSize(machine, count);
  const broader: Claim = { ...WRONG_SIZE, message: `Every address after ${kind} is off.`, broader: WRONG_SIZE };
  const counting = (message: string, count: (size: number) => number): Mistake => ({
    ...wrongSize(WRONG_SIZE.id, message, (line, size) =>
      kindsOf(line, size).includes(kind) ? count(size) : undefined,
    ),
    broader,
  });
  const steps = unique([1, 2, 3, unitsPerWord]);
  const offsets = [...steps, ...steps.map((step) => -step)].filter((offset) => Math.min(...sizes) + offset >= 0);
  const byOffset = offsets.map((offset) =>
    counting(
      `Every address after ${kind} is ${Math.abs(offset)} too ${offset > 0 ? "high" : "low"}.`,
      (size) => size + offset,
    ),
  );
  // With only one size, or one instruction of another size, every other description would say the same.
  const oddOnes = instructions.filter(({ bits }) => bits !== wordBits(geometry));
  if (sizes.size === 1 || (kind === INSTRUCTION && oddOnes.length <= 1)) return byOffset;
  return [
    ...byOffset,
    ...unique([0, 1, unitsPerWord]).map((fixed) =>
      counting(`Your location counter advances by ${units(fixed)} for ${kind}, whatever its size.`, () => fixed),
    ),
    ...[2, 3].map((factor) =>
      counting(`Your location counter advances ${factor} times too far for ${kind}.`, (size) => size * factor),
    ),
    ...(unitsPerWord === 1 ? [] : [2, 4].filter((each) => each !== unitsPerWord)).map((each) =>
      counting(
        `Your location counter advances by ${units(each)} for each word of ${kind}.`,
        (size) => Math.ceil(size / unitsPerWord) * each,
      ),
    ),
  ];
}

/** The sizes that each kind of line has in a source. */
function kindsIn(evidence: Evidence, source: string): Map<string, Set<number>> {
  const { assembly, lineAt } = evidence.assemble(source, []);
  const byLine = placementsByLine(assembly);
  const kinds = new Map<string, Set<number>>();
  for (let number = 1; number <= assembly.lines.length; number++) {
    const size = sumOf(byLine.get(number) ?? [], (placement) => placement.size);
    for (const kind of kindsOf(lineAt(number), size)) kinds.set(kind, (kinds.get(kind) ?? new Set<number>()).add(size));
  }
  return kinds;
}

/** Tries a wrong count for each kind of line in the smallest failing sources, and keeps those that come nearest. */
export function sizeCandidates(evidence: Evidence, theory: Theory, runs: readonly Observation[]): Candidate[] {
  const found = new Map<string, { candidate: Candidate; gain: number }>();
  const studies = runs.filter(isSmall).map((run) => ({ run, kinds: kindsIn(evidence, run.source) }));
  const sizesOf = (kind: string) => new Set(studies.flatMap(({ kinds }) => [...(kinds.get(kind) ?? [])]));
  for (const { run, kinds } of studies.slice(0, SOURCES_STUDIED)) {
    const mistakes = [...kinds.keys()].flatMap((kind) => mistakesAfter(kind, sizesOf(kind), evidence.task.machine));
    for (const candidate of mistakes.flatMap((mistake) => candidatesOf(mistake, "cause"))) {
      const gain = evidence.distance(run, theory) - evidence.distance(run, [...theory, candidate]);
      if (gain > 0) found.set(candidate.key, { candidate, gain: gain + (found.get(candidate.key)?.gain ?? 0) });
    }
  }
  const best = [...found.values()].sort((a, b) => b.gain - a.gain);
  return best.slice(0, MOST_CANDIDATES).map(({ candidate }) => candidate);
}
