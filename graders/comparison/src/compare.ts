import { toImage } from "@asmgrade/formats";
import { movedAddress } from "./align.ts";
import { compareFacts, withMovedFacts } from "./facts.ts";
import type { Finding } from "./finding.ts";
import { unitsGiven } from "./follow-through.ts";
import { compareMemory, type MemoryComparison, sameUnits } from "./memory.ts";
import { type Meaning, SYMBOLS } from "./output.ts";
import type { ExpectedOutput, Reference } from "./reference.ts";
import { compareSymbols, signedAsOurs } from "./symbols.ts";

/** One output: ours, and what the student's says. */
export interface OutputPair {
  expected: ExpectedOutput;
  actual: Meaning;
}

const firstImage = ({ object }: Meaning) => toImage(object.modules[0]?.segments ?? []);

function memoryFindings(reference: Reference, memory: MemoryComparison, symbols: Meaning["symbols"]): Finding[] {
  if (memory.differences.length === 0) return [];
  const given = unitsGiven(reference, { address: (at) => movedAddress(memory.aligned, at), symbols });
  return memory.differences.map((difference) => {
    const units = difference.kind === "content" && given.get(difference.statement);
    return units && sameUnits(units, difference.actual) ? { ...difference, follows: true } : difference;
  });
}

function factFindings({ machine }: Reference, { expected, actual }: OutputPair, memory: MemoryComparison): Finding[] {
  const ours = expected.meaning.object;
  const moved = withMovedFacts(ours, (at) => movedAddress(memory.aligned, at));
  const unexplained = new Set(compareFacts(machine, moved, actual.object).map(({ what }) => what));
  return compareFacts(machine, ours, actual.object).map((fact) => ({ ...fact, follows: !unexplained.has(fact.what) }));
}

/**
 * The findings in each output of one source, by meaning. An output is right exactly when it has none. The outputs
 * are compared together, because a slip in one explains differences in another.
 */
export function compareOutputs(reference: Reference, pairs: readonly OutputPair[]): Finding[][] {
  const compared = pairs.map((pair) => {
    const { meaning, format } = pair.expected;
    const memory = compareMemory(reference, firstImage(meaning), firstImage(pair.actual), format.blankIsZero);
    return { pair, memory, symbols: signedAsOurs(reference, meaning.symbols, pair.actual.symbols) };
  });
  const isTable = ({ expected }: OutputPair) => expected.format.format === SYMBOLS;
  const theirSymbols = compared.find(({ pair }) => isTable(pair))?.symbols ?? new Map<string, number>();
  const theirLayout = compared.find(({ pair }) => !isTable(pair))?.memory.aligned ?? [];

  return compared.map(({ pair, memory, symbols }) => [
    ...pair.actual.diagnostics
      .filter(({ severity }) => severity === "error")
      .map((diagnostic): Finding => ({ kind: "unreadable", diagnostic })),
    ...memoryFindings(reference, memory, theirSymbols),
    ...factFindings(reference, pair, memory),
    ...compareSymbols(reference, pair.expected.meaning.symbols, symbols, (at) => movedAddress(theirLayout, at)),
  ]);
}

/** The source line that a finding belongs to, if any. */
export function lineOf({ assembly }: Reference, finding: Finding): number | undefined {
  if (finding.kind === "symbol") return assembly.symbols.get(finding.name)?.span.line;
  return "statement" in finding ? finding.statement.span.line : undefined;
}
