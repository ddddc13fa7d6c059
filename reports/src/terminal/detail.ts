import { bounded, counted, splitLines } from "@asmgrade/base";
import type { Comparison, DiffLine, RunTrace, TestDetail, WordDifference } from "@asmgrade/harness/result";
import { headingOf } from "../common/suspects.ts";
import { clipped, oneLine, place } from "../common/text.ts";
import { columns, expandTabs, indented, type Paint, textLines } from "./layout.ts";

const BLOCK_LINES = 30;
const LINE_LIMIT = 400;
const WORDS_SHOWN = 5;
const SIDE_BY_SIDE_LIMIT = 30;

function block(lines: readonly string[], ink: Paint): string[] {
  const { shown, more } = bounded(lines, BLOCK_LINES);
  return indented(more > 0 ? [...shown, ink.dim(`… ${counted(more, "more line")}`)] : shown);
}

export function inputLines({ inputs = [] }: TestDetail, ink: Paint): string[] {
  const pairs = inputs.map(({ name, value }) => oneLine(`${name} = ${clipped(value, LINE_LIMIT)}`));
  return pairs.length > 0 ? [`${ink.dim("Input:")} ${pairs.join(", ")}`] : [];
}

function comparisonLines({ what, expected, actual, matches }: Comparison, ink: Paint): string[] {
  const [name, wanted, found] = [oneLine(what), ink.green(oneLine(expected)), ink.red(oneLine(actual))];
  if (matches) return [ink.dim(`${name}: ${oneLine(clipped(actual, LINE_LIMIT))}, as expected`)];
  if (Math.max(expected.length, actual.length) <= SIDE_BY_SIDE_LIMIT) {
    return [`${name}: expected ${wanted}, actual ${found}`];
  }
  return [`${name}:`, `  expected ${wanted}`, `  actual   ${found}`];
}

function wordLines({ line, source, address, expected, actual, fields, note }: WordDifference, ink: Paint): string[] {
  const marks = fields.map((field) => (field.expected === field.actual ? "" : "^".repeat(field.actual.length)));
  const rows = [
    ["", "", ...fields.map((field) => ink.dim(oneLine(field.name)))],
    ["expected", oneLine(expected), ...fields.map((field) => oneLine(field.expected))],
    ["actual", oneLine(actual) || "nothing", ...fields.map((field) => oneLine(field.actual))],
    ["", "", ...marks.map((mark) => mark && ink.red(mark))],
  ];
  return [
    `Line ${line}, at ${oneLine(address)}: ${oneLine(clipped(source.trim(), LINE_LIMIT))}`,
    ...indented([...columns(rows).filter(Boolean), ...(note ? textLines(note) : [])]),
  ];
}

function diffLines(diff: readonly DiffLine[], ink: Paint): string[] {
  const painters = {
    same: (text: string) => `  ${text}`,
    expected: (text: string) => ink.green(`- ${text}`),
    actual: (text: string) => ink.red(`+ ${text}`),
    gap: (text: string) => ink.dim(`… ${text}`),
  };
  const lines = diff.map(({ kind, text }) => painters[kind](expandTabs(text)));
  return [ink.dim("Difference (- expected, + actual):"), ...block(lines, ink)];
}

function textBlock({ title, text }: { title: string; text: string }, ink: Paint): string[] {
  const lines = splitLines(text).map((line) => `${ink.dim("|")} ${expandTabs(clipped(line, LINE_LIMIT))}`);
  return [ink.dim(`${oneLine(title)}:`), ...block(lines.length > 0 ? lines : ["(empty)"], ink)];
}

function culpritLines({ steps, culprit, skippedSteps }: RunTrace): string[] {
  const step = culprit === undefined ? undefined : steps[culprit];
  if (culprit === undefined || !step) return [];
  const where = step.line === undefined ? step.address : `line ${step.line}`;
  return [
    oneLine(`The wrong value was written in step ${skippedSteps + culprit + 1}, at ${where}: ${step.instruction}`),
  ];
}

export function replayLines(replay: string | undefined, ink: Paint): string[] {
  return replay ? [`${ink.dim("Replay:")} ${ink.cyan(oneLine(replay))}`] : [];
}

/** All that is known of why a test did not pass. */
export function detailLines(detail: TestDetail, ink: Paint): string[] {
  const { reason, help, lines, comparisons = [], words = [], texts = [], diff, trace, replay } = detail;
  const wrongWords = bounded(words, WORDS_SHOWN);
  return [
    ...textLines(reason),
    ...(lines?.length ? [`${ink.dim(`${headingOf(detail)}:`)} ${oneLine(place(detail))}`] : []),
    ...inputLines(detail, ink),
    ...comparisons.flatMap((comparison) => comparisonLines(comparison, ink)),
    ...wrongWords.shown.flatMap((word) => wordLines(word, ink)),
    ...(wrongWords.more > 0 ? [ink.dim(`… ${counted(wrongWords.more, "more statement")}`)] : []),
    ...(diff?.length ? diffLines(diff, ink) : []),
    ...texts.flatMap((text) => textBlock(text, ink)),
    ...(trace ? culpritLines(trace) : []),
    ...(help ? [`${ink.dim("Help:")} ${oneLine(help)}`] : []),
    ...replayLines(replay, ink),
  ];
}
