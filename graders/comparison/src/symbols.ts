import { fitsEitherWay, unsigned, wordBits } from "@asmgrade/formats";
import type { Finding } from "./finding.ts";
import type { Meaning } from "./output.ts";
import type { Reference } from "./reference.ts";

type Symbols = Meaning["symbols"];

/** The student's table, with each value that spells a negative one of ours as a word (FFFE for -2) made negative. */
export function signedAsOurs({ machine }: Reference, expected: Symbols, actual: Symbols): Symbols {
  const bits = wordBits(machine.geometry);
  const entries = [...actual].map(([name, value]) => {
    const ours = expected.get(name) ?? 0;
    return [name, ours < 0 && fitsEitherWay(value, bits) && unsigned(ours, bits) === value ? ours : value] as const;
  });
  return new Map(entries);
}

/** A label follows when it moved with its statement, or by as much as the label before it. */
export function compareSymbols(
  { assembly }: Reference,
  expectedSymbols: Symbols,
  actualSymbols: Symbols,
  moved: (address: number) => number,
): Finding[] {
  const findings: Finding[] = [];
  let driftBefore = 0;
  for (const [name, expected] of [...expectedSymbols].sort(([, a], [, b]) => a - b)) {
    const actual = actualSymbols.get(name);
    const isLabel = assembly.symbols.get(name)?.kind === "label" && actual !== undefined;
    const follows = isLabel && (actual === moved(expected) || actual - expected === driftBefore);
    if (isLabel) driftBefore = actual - expected;
    if (actual !== expected) findings.push({ kind: "symbol", name, expected, actual, follows });
  }
  for (const [name, actual] of actualSymbols) {
    if (!expectedSymbols.has(name)) findings.push({ kind: "symbol", name, actual });
  }
  return findings;
}
