import { fitsEitherWay, unsigned } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import type { Finding } from "./finding.ts";
import type { Meaning } from "./output.ts";
import type { ExpectedOutput, Reference } from "./reference.ts";
import { symbolsOf } from "./symbol-keys.ts";

type Symbols = Meaning["symbols"];

/** Where the student has what we have at an address of a section. */
export type Moved = (address: number, section: number) => number;

/** The student's table, with each value that is a constant of ours with the other sign (FFFE for -2) spelled as ours. */
export function signedAsOurs({ machine, assembly }: Reference, actual: Symbols): Symbols {
  const bits = wordBits(machine.geometry);
  const entries = [...actual].map(([key, value]) => {
    const ours = symbolsOf(assembly).byKey.get(key);
    const isSame =
      ours?.kind === "constant" && fitsEitherWay(value, bits) && unsigned(ours.value, bits) === unsigned(value, bits);
    return [key, isSame ? ours.value : value] as const;
  });
  return new Map(entries);
}

/** A label follows when it moved with its statement, or by as much as the label before it. */
export function compareSymbols(
  { assembly }: Reference,
  { format, meaning }: ExpectedOutput,
  actualSymbols: Symbols,
  moved: Moved,
): Finding[] {
  const { byKey } = symbolsOf(assembly);
  const isJudged = (key: string) =>
    meaning.symbols.has(key) || (actualSymbols.has(key) && format.sectionNames !== "omitted");
  const judged = [...byKey.values()].filter(({ key }) => isJudged(key));
  const findings: Finding[] = [];
  let before = { section: 0, drift: 0 };
  for (const { key, kind, section, value: expected } of judged.sort(
    (a, b) => a.section - b.section || a.value - b.value,
  )) {
    const actual = actualSymbols.get(key);
    const isLabel = kind === "label" && actual !== undefined;
    const follows =
      isLabel &&
      (actual === moved(expected, section) || (section === before.section && actual - expected === before.drift));
    if (isLabel) before = { section, drift: actual - expected };
    if (actual !== expected) findings.push({ kind: "symbol", name: key, expected, actual, follows });
  }
  for (const [name, actual] of actualSymbols) {
    if (!byKey.has(name) || !isJudged(name)) findings.push({ kind: "symbol", name, actual });
  }
  return findings;
}
