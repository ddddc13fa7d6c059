import { counted } from "@asmgrade/formats";
import type { Diagnosis, SourceView, StudentResult, TestResult } from "@asmgrade/harness/result";
import { bounded } from "../common/collections.ts";
import {
  GRADER_FAILED,
  hiddenOnlyAdvice,
  lineText,
  publicFailures,
  skippedByReason,
  sourceNamed,
  tally,
  unreachedLines,
} from "../common/feedback.ts";
import { countPassed, describeAdjustment, type Marks, marksOf, outOf, testGroups } from "../common/points.ts";
import { clipped, firstFew, oneLine, place } from "../common/text.ts";
import { detailLines, inputLines, replayLines } from "./detail.ts";
import { diagnosticLines } from "./diagnostics.ts";
import { columns, expandTabs, indented, paragraphs, textLines } from "./layout.ts";
import { type Paint, paint, type Style } from "./paint.ts";

const FULL_FAILURES = 3;
const BRIEF_FAILURES = 12;
const DIAGNOSTICS_SHOWN = 20;
const EXCERPT_LINES = 6;
const NAMES_SHOWN = 6;

function excerpt({ file, lines = [] }: Diagnosis, sources: readonly SourceView[], ink: Paint): string[] {
  const source = sourceNamed(sources, file);
  const digits = String(Math.max(0, ...lines.slice(0, EXCERPT_LINES))).length;
  return lines.slice(0, EXCERPT_LINES).flatMap((number) => {
    const line = source?.lines[number - 1];
    return line ? `${ink.dim(`${String(number).padStart(digits)} |`)} ${expandTabs(clipped(lineText(line), 120))}` : [];
  });
}

export function diagnosisLines(diagnosis: Diagnosis, sources: readonly SourceView[], ink: Paint): string[] {
  const { hint, example, explains, lines } = diagnosis;
  const labelled = (label: string, text?: string) => (text ? [`${ink.dim(label)} ${oneLine(text)}`] : []);
  return [
    ...labelled("Where:", lines?.length ? place(diagnosis) : undefined),
    ...indented(excerpt(diagnosis, sources, ink)),
    ...labelled("Smallest input:", example?.input),
    ...labelled("What happens:", example?.outcome),
    ...labelled("Hint:", hint),
    ...labelled("Explains:", explains.length > 0 ? counted(explains.length, "failing test") : undefined),
    ...replayLines(example?.replay, ink),
  ];
}

function diagnosisBlocks({ diagnoses, sources = [] }: StudentResult, ink: Paint): string[][] {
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

function failureBlocks(failures: readonly TestResult[], ink: Paint): string[][] {
  const title = (test: TestResult) => `${ink.red("✗")} ${ink.bold(oneLine(test.name))}  ${ink.dim(outOf(test))}`;
  const full = ({ detail }: TestResult) => (detail ? detailLines(detail, ink) : []);
  const brief = ({ detail }: TestResult) => (detail ? [...textLines(detail.reason), ...inputLines(detail, ink)] : []);
  const { shown, more } = bounded(failures.slice(FULL_FAILURES), BRIEF_FAILURES);
  return [
    ...failures.slice(0, FULL_FAILURES).map((test) => [title(test), ...indented(full(test))]),
    shown.flatMap((test) => [title(test), ...indented(brief(test))]),
    more > 0 ? [`${ink.red("✗")} and ${counted(more, "more failing test")}`] : [],
  ];
}

function skippedLines(result: StudentResult, ink: Paint): string[] {
  return skippedByReason(result).flatMap(({ reason, names }) => [
    `${ink.yellow("-")} ${counted(names.length, "test")} not run: ${oneLine(reason)}`,
    `  ${ink.dim(oneLine(firstFew(names, NAMES_SHOWN)))}`,
  ]);
}

function hiddenLines(result: StudentResult, ink: Paint): string[] {
  const failed = result.tests.filter((test) => test.hidden && test.status === "failed").map((test) => test.name);
  const advice = hiddenOnlyAdvice(result);
  const names = `${ink.red("✗")} ${counted(failed.length, "hidden test")}: ${oneLine(firstFew(failed, NAMES_SHOWN))}`;
  return [...(failed.length > 0 ? [names] : []), ...(advice ? [advice] : [])];
}

function unreachedNotes({ sources = [] }: StudentResult, ink: Paint): string[] {
  return sources
    .map((source) => ({ file: source.file, lines: unreachedLines(source) }))
    .filter(({ lines }) => lines.length > 0)
    .map((unreached) => ink.dim(`No public test reached ${oneLine(place(unreached))}.`));
}

function scoreLines(result: StudentResult, marks: Marks, ink: Paint): string[] {
  const rows = testGroups(result.tests).map((group) => [
    countPassed(group.tests) === group.tests.length ? ink.green("✓") : ink.red("✗"),
    oneLine(group.name),
    outOf(group),
    ink.dim(tally(group.tests)),
  ]);
  const tint = marks.score >= marks.maxScore ? ink.green : ink.red;
  const remark = result.status === "missing" ? "nothing could be graded" : tally(result.tests);
  return [
    ...columns(rows, [2]),
    ...(result.adjustments ?? []).map((adjustment) => oneLine(describeAdjustment(adjustment))),
    `${ink.bold(tint(`Score: ${outOf(marks)}`))} (${remark})`,
  ];
}

/** The student's page for a terminal. The score comes last, where the eye lands. */
export function renderCheck(result: StudentResult, assignment: { title: string }, style: Style): string {
  const ink = paint(style);
  const title = [ink.bold(oneLine(assignment.title))];
  const notices = result.notices.map(({ message }) => `${ink.yellow("Note:")} ${oneLine(message)}`);
  const marks = marksOf(result);
  if (!marks) return paragraphs([title, notices, [ink.bold(ink.red(GRADER_FAILED))]]);
  return paragraphs([
    title,
    ...diagnosisBlocks(result, ink),
    notices,
    ...(result.sources ?? []).flatMap((source) => diagnosticBlocks(source, ink)),
    ...failureBlocks(publicFailures(result), ink),
    skippedLines(result, ink),
    hiddenLines(result, ink),
    unreachedNotes(result, ink),
    scoreLines(result, marks, ink),
  ]);
}
