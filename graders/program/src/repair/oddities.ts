import type { Write } from "../flow/record.ts";
import { checkedRegisters, type Run } from "./runs.ts";
import type { Source } from "./source.ts";
import { valuesIn } from "./vocabulary.ts";

/**
 * Things that a person seldom writes on purpose, each with its weight. A slip tends to make some, the repair that
 * undoes it takes them away, and a repair that only makes up for it leaves them or adds more.
 */
const WEIGHTS = { unreached: 1.5, unusedResult: 2, unsetValue: 2, unusedName: 1.5, oneWayBranch: 1, noChange: 1 };

export interface Oddity {
  kind: keyof typeof WEIGHTS;
  line: number;
}

export const weightOf = (oddities: readonly Oddity[]) => oddities.reduce((total, { kind }) => total + WEIGHTS[kind], 0);

export function addedTo(before: readonly Oddity[], after: readonly Oddity[]): Oddity[] {
  return after.filter(({ kind, line }) => !before.some((old) => old.kind === kind && old.line === line));
}

/** A test of whether a write is the last to something that the case judges. */
function judgedWrites(run: Run): (write: Write) => boolean {
  const { lastToRegister, lastToAddress } = run.record;
  const inMemory = run.outcome.values.flatMap(({ cell }) => (cell.address === undefined ? [] : cell.address));
  const judged = new Set([
    ...checkedRegisters(run).map((register) => lastToRegister[register]),
    ...inMemory.map((address) => lastToAddress.get(address)),
  ]);
  const isInJudgedWord = ({ address }: Write) =>
    address !== undefined &&
    run.outcome.values.some(
      ({ cell, bits }) => cell.address !== undefined && address > cell.address && address < cell.address + bits / 8,
    );
  return (write) => judged.has(write) || isInJudgedWord(write);
}

/** What one line did over all the runs. */
interface Conduct {
  hasWritten: boolean;
  wasUsed: boolean;
  hasChanged: boolean;
  readUnset: boolean;
  hasJumped: boolean;
  hasGoneOn: boolean;
}

function conductByLine(runs: readonly Run[]): Map<number, Conduct> {
  const byLine = new Map<number, Conduct>();
  for (const run of runs) {
    const isChecked = judgedWrites(run);
    const isSame = ({ replaced, value }: Write) => replaced?.value === value;
    let outputLength = 0;
    for (const step of run.record.steps) {
      const { line = 0, reads, writes } = step;
      const conduct = byLine.get(line) ?? {
        hasWritten: false,
        wasUsed: false,
        hasChanged: false,
        readUnset: false,
        hasJumped: false,
        hasGoneOn: false,
      };
      byLine.set(line, conduct);
      const hasActed = step.target !== step.next || step.outputLength > outputLength;
      outputLength = step.outputLength;
      conduct.hasWritten ||= writes.length > 0;
      conduct.wasUsed ||= hasActed || writes.some((write) => write.reads.length > 0 || isChecked(write));
      conduct.hasChanged ||= hasActed || !writes.every(isSame);
      // Saving a register is no use of its value, and nor is clearing it by itself.
      const isSaved = (value: number) => writes.some((write) => write.address !== undefined && write.value === value);
      const isCleared = reads.length === 2 && reads[0]?.register === reads[1]?.register;
      conduct.readUnset ||= !isCleared && reads.some(({ isUnset, value }) => isUnset && !isSaved(value));
      conduct.hasJumped ||= step.target !== step.next;
      conduct.hasGoneOn ||= step.target === step.next;
    }
  }
  return byLine;
}

export function odditiesOf(source: Source, runs: readonly Run[], namedByTests: ReadonlySet<string>): Oddity[] {
  const { program, instructions, others } = source;
  const byLine = conductByLine(runs);
  const stops = new Set(runs.map(({ outcome }) => outcome.ending?.pc));
  const ofCode = instructions.flatMap(({ number: line, address, template }): Oddity[] => {
    const conduct = byLine.get(line);
    if (!conduct) return stops.has(address) ? [] : [{ kind: "unreached", line }];
    const { hasWritten, wasUsed, hasChanged, readUnset, hasJumped, hasGoneOn } = conduct;
    const { jumps } = template.effects;
    const kinds: (Oddity["kind"] | false)[] = [
      (hasWritten || jumps === "never") && !wasUsed && "unusedResult",
      hasWritten && wasUsed && !hasChanged && "noChange",
      readUnset && "unsetValue",
      jumps !== "never" && (!hasJumped || (jumps === "sometimes" && !hasGoneOn)) && "oneWayBranch",
    ];
    return kinds.flatMap((kind) => (kind ? { kind, line } : []));
  });
  const named = new Set(
    [...instructions, ...others]
      .flatMap((line) => [...valuesIn(line), ...line.slots.map(({ token }) => token)])
      .map(({ text }) => text),
  );
  const unnamed = [...program.assembly.symbols.values()].filter(
    ({ name }) => !named.has(name) && !namedByTests.has(name),
  );
  const all = [...ofCode, ...unnamed.map(({ span }): Oddity => ({ kind: "unusedName", line: span.line }))];
  return all.map(({ kind, line }) => ({ kind, line: source.originOf(line) }));
}
