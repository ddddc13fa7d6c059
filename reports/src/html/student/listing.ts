import type { Diagnostic } from "@asmgrade/formats";
import type { SourceLineView, SourceView } from "@asmgrade/harness/result";
import { groupBy } from "../../common/collections.ts";
import { lineText, sourceNamed, unreachedLines } from "../../common/feedback.ts";
import { spanWindow } from "../../common/span-window.ts";
import { escapeHtml, type Markup, template, trusted } from "../../common/template.ts";
import { clipped } from "../../common/text.ts";
import listingSpecification from "./listing.hbs";

const LINE_LIMIT = 400;
const WORDS_SHOWN = 3;
const EXCERPT_LINES = 8;
const DIAGNOSTICS_A_LINE = 5;

const listingTemplate = template(listingSpecification);

export interface Place {
  file?: string;
  lines?: number[];
}

/** Built by hand, since a template would spend most of a page's time here. */
function highlighted({ tokens }: SourceLineView, diagnostics: readonly Diagnostic[]): Markup {
  const edges = diagnostics.flatMap(({ column, length }) => [column - 1, column - 1 + length]).sort((a, b) => a - b);
  const isMarked = (at: number) =>
    diagnostics.some(({ column, length }) => at >= column - 1 && at < column - 1 + length);
  let html = "";
  let start = 0;
  for (const [kind, text] of tokens) {
    const end = Math.min(start + text.length, LINE_LIMIT);
    let from = start;
    for (const to of [...edges.filter((edge) => edge > start && edge < end), end]) {
      const piece = escapeHtml(text.slice(from - start, to - start));
      const coloured = kind === "plain" ? piece : `<span class="t-${escapeHtml(kind)}">${piece}</span>`;
      if (piece) html += isMarked(from) ? `<u>${coloured}</u>` : coloured;
      from = to;
    }
    if (end < start + text.length) return trusted(`${html}…`);
    start = end;
  }
  return trusted(html);
}

/** In a line too long to show whole, the span may be out of sight, so the message quotes it. */
function diagnosticView(diagnostic: Diagnostic, line: SourceLineView) {
  const outOfSight = diagnostic.column > LINE_LIMIT;
  return { ...diagnostic, near: outOfSight ? clipped(spanWindow(lineText(line), diagnostic).marked, 40) : undefined };
}

function lineView(line: SourceLineView, number: number, all: readonly Diagnostic[] = []) {
  const diagnostics = all.slice(0, DIAGNOSTICS_A_LINE);
  return {
    number,
    code: highlighted(line, diagnostics),
    diagnostics: diagnostics.map((diagnostic) => diagnosticView(diagnostic, line)),
  };
}

function objectCode({ address = "", words = [] }: SourceLineView): string {
  return `${address}  ${words.slice(0, WORDS_SHOWN).join(" ")}${words.length > WORDS_SHOWN ? " …" : ""}`.trim();
}

function lineId(fileIndex: number, line: number): string {
  return `f${fileIndex}-${line}`;
}

/** The link to the first line of a place, if the page lists that line. */
export function linkTo({ file, lines = [] }: Place, sources: readonly SourceView[]): string | undefined {
  const source = sourceNamed(sources, file);
  const [first = 0] = lines;
  return source?.lines[first - 1] && `#${lineId(sources.indexOf(source), first)}`;
}

/** A few lines of a file, with their diagnostics. */
export function renderExcerpt({ file, lines = [] }: Place, sources: readonly SourceView[]): Markup | undefined {
  const source = sourceNamed(sources, file);
  if (!source) return undefined;
  const diagnostics = groupBy(source.diagnostics, ({ line }) => line);
  const numbers = [...new Set(lines)].sort((a, b) => a - b).slice(0, EXCERPT_LINES);
  const rows = numbers.flatMap((number) => {
    const line = source.lines[number - 1];
    return line ? lineView(line, number, diagnostics.get(number)) : [];
  });
  return rows.length > 0 ? listingTemplate({ rows }) : undefined;
}

/** A whole file. `suspects` are the lines that diagnoses point to. */
export function listingView(source: SourceView, fileIndex: number, suspects: ReadonlySet<number>) {
  const diagnostics = groupBy(source.diagnostics, ({ line }) => line);
  const hasObjectCode = source.lines.some((line) => line.address !== undefined || line.words?.length);
  const rows = source.lines.map((line, index) => ({
    ...lineView(line, index + 1, diagnostics.get(index + 1)),
    id: lineId(fileIndex, index + 1),
    objectCode: hasObjectCode ? objectCode(line) || " " : undefined,
    mark: suspects.has(index + 1) ? "suspect" : undefined,
    unreached: line.unreached,
  }));
  return {
    file: source.file,
    index: fileIndex,
    omittedLines: source.omittedLines,
    hasSuspects: suspects.size > 0,
    hasUnreached: unreachedLines(source).length > 0,
    table: listingTemplate({ rows }),
    unplaced: source.diagnostics.filter(({ line }) => !source.lines[line - 1]).slice(0, 50),
  };
}
