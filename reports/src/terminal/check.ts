import { bounded, counted } from "@asmgrade/base";
import type { StudentResult, TestResult } from "@asmgrade/harness/result";
import {
  GRADER_FAILED,
  hiddenFailures,
  hiddenOnlyAdvice,
  publicFailures,
  skippedByReason,
  tally,
  unreachedLines,
} from "../common/feedback.ts";
import { countPassed, describeAdjustment, type Marks, marksOf, outOf, testGroups, worth } from "../common/points.ts";
import { firstFewTests, oneLine, place } from "../common/text.ts";
import { adviceBlocks, noticeLines } from "./advice.ts";
import { detailLines, inputLines } from "./detail.ts";
import { columns, indented, type Paint, paint, paragraphs, type Style, textLines } from "./layout.ts";

const FULL_FAILURES = 3;
const BRIEF_FAILURES = 12;
const NAMES_SHOWN = 4;

function failureBlocks(failures: readonly TestResult[], ink: Paint): string[][] {
  const title = (test: TestResult) => `${ink.red("✗")} ${ink.bold(oneLine(test.name))}  ${ink.dim(worth(test))}`;
  const full = ({ detail }: TestResult) => (detail ? detailLines(detail, ink) : []);
  const brief = ({ detail }: TestResult) => (detail ? [...textLines(detail.reason), ...inputLines(detail, ink)] : []);
  const inFull = failures.some(({ detail }) => detail) ? FULL_FAILURES : 0;
  const { shown, more } = bounded(failures.slice(inFull), BRIEF_FAILURES);
  return [
    ...failures.slice(0, inFull).map((test) => [title(test), ...indented(full(test))]),
    shown.flatMap((test) => [title(test), ...indented(brief(test))]),
    more > 0 ? [`${ink.red("✗")} and ${counted(more, "more failing test")}`] : [],
  ];
}

function skippedLines(result: StudentResult, ink: Paint): string[] {
  return skippedByReason(result).flatMap(({ reason, names }) => [
    `${ink.yellow("-")} ${counted(names.length, "test")} not run: ${oneLine(reason)}`,
    `  ${ink.dim(oneLine(firstFewTests(names, NAMES_SHOWN)))}`,
  ]);
}

function hiddenLines(result: StudentResult, ink: Paint): string[] {
  const failed = hiddenFailures(result);
  const advice = hiddenOnlyAdvice(result);
  const names = `${ink.red("✗")} ${counted(failed.length, "hidden test")}: ${oneLine(firstFewTests(failed, NAMES_SHOWN))}`;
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
    worth(group),
    ink.dim(tally(group.tests)),
  ]);
  const tint = marks.score >= marks.maxScore ? ink.green : ink.red;
  const scope = result.tests.some(({ hidden }) => hidden) ? "Score" : "Score on the public tests";
  const remark = result.status === "missing" ? "nothing could be graded" : tally(result.tests);
  return [
    ...columns(rows, [2]),
    ...(result.adjustments ?? []).map((adjustment) => oneLine(describeAdjustment(adjustment))),
    `${ink.bold(tint(`${scope}: ${outOf(marks)}`))} (${remark})`,
  ];
}

/** The student's page for a terminal. The score comes last, where the eye lands. */
export function renderCheck(result: StudentResult, assignment: { title: string }, style: Style): string {
  const ink = paint(style);
  const title = [ink.bold(oneLine(assignment.title))];
  const marks = marksOf(result);
  if (!marks) return paragraphs([title, noticeLines(result.notices, ink), [ink.bold(ink.red(GRADER_FAILED))]]);
  return paragraphs([
    title,
    ...adviceBlocks(result, ink),
    ...failureBlocks(publicFailures(result), ink),
    skippedLines(result, ink),
    hiddenLines(result, ink),
    unreachedNotes(result, ink),
    scoreLines(result, marks, ink),
  ]);
}
