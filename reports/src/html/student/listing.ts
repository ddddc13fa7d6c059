import { groupBy } from "@asmgrade/base";
import type { SourceView } from "@asmgrade/harness/result";
import { sourceNamed } from "../../common/feedback.ts";
import type { Suspicion } from "../../common/suspects.ts";
import type { Markup } from "../../common/template.ts";
import type { Place } from "../../common/text.ts";
import { renderDiagnostic, renderRows } from "./listing-rows.ts";

const EXCERPT_LINES = 12;
const UNPLACED_SHOWN = 50;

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
export function renderExcerpt(
  { file, lines = [] }: Place,
  sources: readonly SourceView[],
  suspicion?: Suspicion,
): Markup | undefined {
  const source = sourceNamed(sources, file);
  if (!source) return undefined;
  const diagnostics = groupBy(source.diagnostics, ({ line }) => line);
  const numbers = [...new Set(lines)].sort((a, b) => a - b).slice(0, EXCERPT_LINES);
  const rows = numbers.flatMap((number) => {
    const line = source.lines[number - 1];
    return line ? { number, line, diagnostics: diagnostics.get(number), suspicion } : [];
  });
  return rows.length > 0 ? renderRows(rows, false) : undefined;
}

/** A whole file. `suspects` are the lines that diagnoses point to. */
export function listingView(source: SourceView, fileIndex: number, suspects: ReadonlyMap<number, Suspicion>) {
  const diagnostics = groupBy(source.diagnostics, ({ line }) => line);
  const hasObjectCode = source.lines.some((line) => line.address !== undefined || line.words?.length);
  const rows = source.lines.map((line, index) => {
    const number = index + 1;
    const id = lineId(fileIndex, number);
    return { number, line, id, diagnostics: diagnostics.get(number), suspicion: suspects.get(number) };
  });
  const unplaced = source.diagnostics.filter(({ line }) => !source.lines[line - 1]).slice(0, UNPLACED_SHOWN);
  return {
    file: source.file,
    index: fileIndex,
    omittedLines: source.omittedLines,
    shades: Object.fromEntries([...suspects.values()].map((suspicion) => [suspicion, true])),
    hasUnreached: source.lines.some((line) => line.unreached),
    table: renderRows(rows, hasObjectCode),
    unplaced: unplaced.map((diagnostic) => renderDiagnostic(diagnostic, false)),
  };
}
