import { loadAddress, type Placement } from "@asmgrade/assembler";
import type { ObjectFile } from "@asmgrade/formats";
import { movedAddress } from "./align.ts";
import { compareFacts, withMovedFacts } from "./facts.ts";
import type { Finding } from "./finding.ts";
import { unitsGiven } from "./follow-through.ts";
import { compareMemory, type MemoryComparison, sameUnits } from "./memory.ts";
import { type Meaning, readOutput, SYMBOLS } from "./output.ts";
import type { ExpectedOutput, Reference } from "./reference.ts";
import { compareSymbols, type Moved, signedAsOurs, symbolsOf } from "./symbols.ts";

/** One output: ours, and what the student's says. */
interface OutputPair {
  expected: ExpectedOutput;
  actual: Meaning;
}

/** When whole sections are left out, the others are known by their names. */
function inOurOrder(ours: ObjectFile, theirs: ObjectFile): ObjectFile {
  if (theirs.modules.length >= ours.modules.length) return theirs;
  const found = ours.modules.map(({ name }) => theirs.modules.find((module) => module.name === name));
  if (!theirs.modules.every((module) => found.includes(module))) return theirs;
  return { modules: found.map((module) => module ?? { segments: [] }) };
}

/** The statements that a module holds: one section's, or in a format that is linked, all of them where they load. */
function placementsIn(
  { assembly: { sections, placements } }: Reference,
  { modules }: ObjectFile,
  index: number,
): Placement[] {
  if (modules.length > 1) return placements.filter(({ block }) => block.section === sections[index]);
  return placements.map((each) => (each.block.section === sections[0] ? each : { ...each, at: loadAddress(each) }));
}

function movedIn(memories: readonly MemoryComparison[]): Moved {
  return (at, section) => movedAddress(memories[section]?.aligned ?? [], at);
}

function memoryFindings(
  reference: Reference,
  memories: readonly MemoryComparison[],
  symbols: Meaning["symbols"],
): Finding[] {
  const differences = memories.flatMap((memory) => memory.differences);
  if (differences.length === 0) return [];
  const given = unitsGiven(reference, { address: movedIn(memories), symbols });
  return differences.map((difference) => {
    const units = difference.kind === "content" && given.get(difference.placement);
    return units && sameUnits(units, difference.actual) ? { ...difference, follows: true } : difference;
  });
}

function factFindings({ machine }: Reference, ours: ObjectFile, theirs: ObjectFile, moved: Moved): Finding[] {
  const unexplained = new Set(compareFacts(machine, withMovedFacts(ours, moved), theirs).map(({ what }) => what));
  return compareFacts(machine, ours, theirs).map((fact) => ({ ...fact, follows: !unexplained.has(fact.what) }));
}

/**
 * The findings in each output of one source, by meaning. An output is right exactly when it has none. The outputs
 * are compared together, because a slip in one explains differences in another.
 */
export function compareOutputs(reference: Reference, pairs: readonly OutputPair[]): Finding[][] {
  const compared = pairs.map(({ expected, actual }) => {
    const ours = expected.meaning.object;
    const theirs = inOurOrder(ours, actual.object);
    const memories = ours.modules.map(({ segments }, index) =>
      compareMemory(reference, {
        placements: () => placementsIn(reference, ours, index),
        expected: segments,
        actual: theirs.modules[index]?.segments ?? [],
        blankIsZero: expected.format.blankIsZero,
      }),
    );
    return { expected, actual, theirs, memories, symbols: signedAsOurs(reference, actual.symbols) };
  });
  const isTable = ({ expected }: OutputPair) => expected.format.format === SYMBOLS;
  const theirSymbols = compared.find(isTable)?.symbols ?? new Map<string, number>();
  const theirLayout = movedIn(compared.find((each) => !isTable(each))?.memories ?? []);

  return compared.map(({ expected, actual, theirs, memories, symbols }) => [
    ...actual.diagnostics
      .filter(({ severity }) => severity === "error")
      .map((diagnostic): Finding => ({ kind: "unreadable", diagnostic })),
    ...memoryFindings(reference, memories, theirSymbols),
    ...factFindings(reference, expected.meaning.object, theirs, movedIn(memories)),
    ...compareSymbols(reference, expected, symbols, theirLayout),
  ]);
}

/** The findings in what a program wrote, for each expected output. One that it did not write counts as empty. */
export function compareWritten(
  reference: Reference,
  outputs: readonly ExpectedOutput[],
  written: readonly (Uint8Array | undefined)[],
): Finding[][] {
  const pairs = outputs.map((expected, index) => ({
    expected,
    actual: readOutput(reference.machine, expected.format, written[index] ?? new Uint8Array(), reference.assembly),
  }));
  return compareOutputs(reference, pairs);
}

/** The source line that a finding belongs to, if any. */
export function lineOf({ assembly }: Reference, finding: Finding): number | undefined {
  if (finding.kind === "symbol") return symbolsOf(assembly).byKey.get(finding.name)?.span.line;
  return "placement" in finding ? finding.placement.span.line : undefined;
}
