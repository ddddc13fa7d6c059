import { bounded, counted, splitLines } from "@asmgrade/base";
import type { Diagnosis, Notice, SourceView, StudentResult, SubmissionResult } from "@asmgrade/harness/result";
import { lineText, sourceNamed } from "../common/feedback.ts";
import { type Suspect, suspectsOf } from "../common/suspects.ts";
import { clipped, oneLine, place } from "../common/text.ts";
import { replayLines } from "./detail.ts";
import { diagnosticLines } from "./diagnostics.ts";
import { expandTabs, indented, type Paint } from "./layout.ts";

const DIAGNOSTICS_SHOWN = 20;
const EXCERPT_LINES = 12;

function suspectLines(suspect: Suspect, { file }: Diagnosis, sources: readonly SourceView[], ink: Paint): string[] {
  const { heading, lines, message, edit, quoted } = suspect;
  const source = sourceNamed(sources, file);
  const shown = (text: string) => expandTabs(clipped(text, 120));
  const excerpt = quoted.slice(0, EXCERPT_LINES).flatMap((number) => {
    const line = source?.lines[number - 1];
    return line ? { line: number, at: `${number}`, text: `${ink.dim("|")} ${shown(lineText(line))}` } : [];
  });
  const changes = edit.map(({ side, sign, line, at, text }) => ({
    line,
    at,
    text: (side === "before" ? ink.red : ink.green)(`${sign} ${shown(text)}`),
  }));
  const rows = [...changes, ...excerpt].sort((a, b) => a.line - b.line);
  const margin = Math.max(0, ...rows.map(({ at }) => at.length));
  return [
    `${ink.dim(`${heading}:`)} ${oneLine(place({ file, lines }) + (message ? `. ${message}` : ""))}`,
    ...indented(rows.map(({ at, text }) => `${ink.dim(at.padStart(margin))} ${text}`)),
  ];
}

/** A source of several lines keeps them, as its line ends and indentation may be what matters. */
function exampleLines(example: Diagnosis["example"], ink: Paint): string[] {
  if (!example?.input) return [];
  const label = ink.dim(example.asWritten ? "Input:" : "Smallest input:");
  const lines = splitLines(example.input).map(expandTabs);
  return lines.length === 1
    ? [`${label} ${lines[0]?.trim()}`]
    : [label, ...indented(lines.map((line) => `${ink.dim("|")} ${line}`))];
}

function diagnosisLines(diagnosis: Diagnosis, sources: readonly SourceView[], ink: Paint): string[] {
  const { hint, example, explains } = diagnosis;
  const labelled = (label: string, text?: string) => (text ? [`${ink.dim(label)} ${oneLine(text)}`] : []);
  return [
    ...suspectsOf(diagnosis).flatMap((suspect) => suspectLines(suspect, diagnosis, sources, ink)),
    ...exampleLines(example, ink),
    ...labelled("What happens:", example?.outcome),
    ...labelled("Hint:", hint),
    ...labelled("Explains:", explains.length > 0 ? counted(explains.length, "failing test") : undefined),
    ...replayLines(example?.replay, ink),
  ];
}

export function diagnosisBlocks({ diagnoses, sources = [] }: SubmissionResult, ink: Paint): string[][] {
  return diagnoses.map((diagnosis, index) => [
    `${ink.bold(ink.yellow(index === 0 ? "Fix this first:" : "Also:"))} ${ink.bold(oneLine(diagnosis.message))}`,
    ...indented(diagnosisLines(diagnosis, sources, ink)),
  ]);
}

function diagnosticBlocks({ file, lines, diagnostics }: SourceView, ink: Paint): string[][] {
  const errorsFirst = diagnostics.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  const { shown, more } = bounded(errorsFirst, DIAGNOSTICS_SHOWN);
  const blocks = shown.map((diagnostic) => {
    const line = lines[diagnostic.line - 1];
    return diagnosticLines(file, line && lineText(line), diagnostic, ink);
  });
  return more > 0 ? [...blocks, [`… and ${counted(more, "more problem")} in ${oneLine(file)}`]] : blocks;
}

export function noticeLines(notices: readonly Notice[], ink: Paint): string[] {
  return notices.map(({ message }) => `${ink.yellow("Note:")} ${oneLine(message)}`);
}

/** What comes before any test: diagnoses, notices, and errors in the source. */
export function adviceBlocks(result: StudentResult, ink: Paint): string[][] {
  return [
    ...diagnosisBlocks(result, ink),
    noticeLines(result.notices, ink),
    ...(result.sources ?? []).flatMap((source) => diagnosticBlocks(source, ink)),
  ];
}
