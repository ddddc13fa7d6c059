import type { Placement } from "@asmgrade/assembler";
import { counted, hex, joinUnits, listed, quoted, textAt, unsigned } from "@asmgrade/base";
import { wordBits, wordsToHex } from "@asmgrade/formats";
import type { Comparison, TestDetail, WordDifference } from "@asmgrade/harness/result";
import { type Machine, showAddress } from "@asmgrade/machines";
import type { Finding } from "./finding.ts";
import { isBinary, type OutputFormat } from "./output.ts";
import type { Reference } from "./reference.ts";
import { symbolsOf } from "./symbols.ts";

export const FINDINGS_SHOWN = 20;
const UNITS_SHOWN = 24;

/** The output that findings are about. */
export interface Subject {
  reference: Reference;
  format: OutputFormat;
  /** As a sentence names it: "`out.mcs`", "stdout". */
  name: string;
}

function showUnits({ geometry }: Machine, units: readonly number[]): string {
  return wordsToHex(units.slice(0, UNITS_SHOWN), geometry) + (units.length > UNITS_SHOWN ? "…" : "");
}

/** A number of addressable units: "1 word", "3 bytes". */
export function showSize({ geometry }: Machine, count: number): string {
  return counted(count, geometry.unitsPerWord === 1 ? "word" : "byte");
}

function showSymbol({ reference, format }: Subject, value: number | undefined): string {
  if (value === undefined) return "not listed";
  if (format.radix === 10) return String(value);
  return showAddress(reference.machine, value < 0 ? unsigned(value, wordBits(reference.machine.geometry)) : value);
}

function fieldsOf({ geometry }: Machine, { form }: Placement, expected: number[], actual: number[]) {
  if (!form || expected.length !== actual.length) return [];
  const [ours, theirs] = [joinUnits(expected, geometry), joinUnits(actual, geometry)];
  return form.fields.map(({ name, shift, bits }) => {
    const digits = (word: number) =>
      unsigned(word >>> shift, bits)
        .toString(2)
        .padStart(bits, "0");
    return { name, expected: digits(ours), actual: digits(theirs) };
  });
}

type ContentFinding = Finding & { kind: "content" };

/** The names of the instruction's fields that differ; none for data, or when the lengths differ. */
export function wrongFields(machine: Machine, { placement, expected, actual }: ContentFinding): string[] {
  const fields = fieldsOf(machine, placement, expected, actual);
  return fields.filter((field) => field.expected !== field.actual).map(({ name }) => name);
}

function contentPhrase(machine: Machine, finding: ContentFinding): string {
  const { expected, actual } = finding;
  if (actual.length !== expected.length) {
    return `takes ${showSize(machine, actual.length)}, not ${showSize(machine, expected.length)}`;
  }
  const wrong = wrongFields(machine, finding).map(quoted);
  if (wrong.length === 0) return `is ${showUnits(machine, actual)}, not ${showUnits(machine, expected)}`;
  return `is wrong in the ${wrong.length === 1 ? "field" : "fields"} ${listed(wrong, "and")}`;
}

export function unwantedSymbol({ assembly }: Reference, name: string): string {
  const isName = symbolsOf(assembly).byKey.has(name);
  return `${quoted(name)} ${isName ? "names a program or section, so it does not belong in the table" : "is not a symbol of the source"}`;
}

function phraseOf(subject: Subject, finding: Finding): string {
  const { machine, assembly } = subject.reference;
  const on = ({ span }: Placement) => {
    const text = textAt(assembly.lines[span.line - 1] ?? "", span);
    return `source line ${span.line} (${quoted(text.replace(/\s+/g, " "))})`;
  };
  switch (finding.kind) {
    case "unreadable":
      return finding.diagnostic.message;
    case "content":
      return `${on(finding.placement)} ${contentPhrase(machine, finding)}`;
    case "missing":
      return `there is nothing for ${on(finding.placement)}`;
    case "address": {
      const [theirs, ours] = [showAddress(machine, finding.at), showAddress(machine, finding.placement.at)];
      return `${on(finding.placement)} is at address ${theirs}, not ${ours}`;
    }
    case "extra":
      return `no source line accounts for ${showSize(machine, finding.actual.length)} at ${showAddress(machine, finding.at)}`;
    case "symbol": {
      const { name, expected, actual } = finding;
      if (expected === undefined) return unwantedSymbol(subject.reference, name);
      if (actual === undefined) return `${quoted(name)} is not listed`;
      return `${quoted(name)} is ${showSymbol(subject, actual)}, not ${showSymbol(subject, expected)}`;
    }
    case "fact":
      return `the ${finding.what.toLowerCase()} should be ${quoted(finding.expected)}, not ${quoted(finding.actual)}`;
  }
}

function wordsOf({ reference: { machine, assembly } }: Subject, finding: Finding): WordDifference[] {
  if (!("placement" in finding)) return [];
  const { placement, expected } = finding;
  const actual = finding.kind === "missing" ? [] : finding.actual;
  const difference: WordDifference = {
    line: placement.span.line,
    source: assembly.lines[placement.span.line - 1] ?? "",
    address: showAddress(machine, placement.at),
    expected: showUnits(machine, expected),
    actual: showUnits(machine, actual),
    fields: finding.kind === "content" ? fieldsOf(machine, placement, expected, actual) : [],
  };
  if (finding.kind === "address") difference.note = `It was put at ${showAddress(machine, finding.at)}.`;
  else if (actual.length > 0 && actual.length !== expected.length) {
    difference.note = `It takes ${showSize(machine, actual.length)}, not ${showSize(machine, expected.length)}.`;
  }
  return [difference];
}

function comparisonsOf(subject: Subject, finding: Finding): Omit<Comparison, "matches">[] {
  const { machine } = subject.reference;
  if (finding.kind === "fact") return [{ what: finding.what, expected: finding.expected, actual: finding.actual }];
  if (finding.kind === "extra") {
    return [{ what: `At 0x${hex(finding.at)}`, expected: "nothing", actual: showUnits(machine, finding.actual) }];
  }
  if (finding.kind !== "symbol") return [];
  const { name, expected, actual } = finding;
  return [{ what: quoted(name), expected: showSymbol(subject, expected), actual: showSymbol(subject, actual) }];
}

function reasonFor(subject: Subject, causes: readonly Finding[], consequences: number): string {
  const [first] = causes;
  if (!first) return `${subject.name} differs.`;
  const isText = first.kind === "unreadable" && !isBinary(subject.reference.machine, subject.format);
  const place = isText ? `On line ${first.diagnostic.line} of ${subject.name}` : `In ${subject.name}`;
  const more = causes.length > 1 ? `; ${counted(causes.length - 1, "more thing is", "more things are")} wrong` : "";
  const rest =
    consequences > 0 ? ` (${counted(consequences, "other difference follows", "other differences follow")})` : "";
  return `${place}, ${phraseOf(subject, first)}${more}${rest}.`;
}

/** Findings, of which there is at least one, for the student. What only follows from another is just counted. */
export function describeFindings(subject: Subject, findings: readonly Finding[]): TestDetail {
  const own = findings.filter(({ follows }) => !follows);
  const causes = own.length > 0 ? own : findings;
  const shown = causes.slice(0, FINDINGS_SHOWN);
  const unreadable = shown.flatMap((finding) => (finding.kind === "unreadable" ? finding.diagnostic : []));
  const problems = unreadable.map(({ line, message }) => `line ${line}: ${message}\n`).join("");
  return {
    reason: reasonFor(subject, causes, findings.length - causes.length),
    help: unreadable[0]?.help,
    words: shown.flatMap((finding) => wordsOf(subject, finding)),
    comparisons: shown.flatMap((finding) => comparisonsOf(subject, finding)).map((row) => ({ ...row, matches: false })),
    texts: unreadable.length > 1 ? [{ title: "Lines that are not well formed", text: problems }] : [],
  };
}
