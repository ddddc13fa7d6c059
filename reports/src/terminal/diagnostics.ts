import { type Diagnostic, type Span, splitLines } from "@asmgrade/base";
import { oneLine } from "../common/text.ts";
import { expandTabs, type Paint, paint, paragraphs, type Style, width } from "./layout.ts";

const LINE_LIMIT = 120;
const LEAD = 40;

/** Moves an offset back out of the middle of a surrogate pair. */
function characterStart(line: string, offset: number): number {
  return /[\uDC00-\uDFFF]/.test(line.charAt(offset)) ? Math.max(0, offset - 1) : offset;
}

/** A line as it is shown, and the cells that a span takes up. Of a very long line, only the part around the span is kept. */
function underlined(line: string, span: Span): { text: string; offset: number; length: number } {
  const start = characterStart(line, Math.min(Math.max(0, span.column - 1), line.length));
  const from = line.length > LINE_LIMIT ? characterStart(line, Math.max(0, start - LEAD)) : 0;
  const to = characterStart(line, from + LINE_LIMIT);
  const end = Math.min(characterStart(line, start + Math.max(0, span.length)), to);
  const upTo = (at: number) => expandTabs((from > 0 ? "…" : "") + line.slice(from, at));
  const offset = width(upTo(start));
  const text = (upTo(to) + (to < line.length ? "…" : "")).trimEnd();
  return { text, offset, length: Math.max(1, width(upTo(end)) - offset) };
}

export function diagnosticLines(
  file: string,
  source: string | undefined,
  diagnostic: Diagnostic,
  ink: Paint,
): string[] {
  const { line, severity, message, help } = diagnostic;
  const tint = severity === "error" ? ink.red : ink.yellow;
  const margin = " ".repeat(String(line).length);
  const placeOf = (span: Span) => `${oneLine(span.file ?? file)}:${span.line}:${span.column}`;
  const lines = [`${ink.bold(`${placeOf(diagnostic)}:`)} ${tint(`${severity}:`)} ${oneLine(message)}`];
  if (source !== undefined && diagnostic.file === undefined) {
    const { text, offset, length } = underlined(source, diagnostic);
    lines.push(
      `${ink.dim(`  ${line} |`)} ${text}`,
      `${ink.dim(`  ${margin} |`)} ${" ".repeat(offset)}${tint("^".repeat(length))}`,
    );
  }
  for (let use = diagnostic.expansion; use; use = use.expansion) {
    lines.push(`  ${margin} ${ink.cyan("note:")} brought in at ${placeOf(use)}`);
  }
  if (help) lines.push(`  ${margin} ${ink.cyan("help:")} ${oneLine(help)}`);
  return lines;
}

/** Each diagnostic as `file:line:column: error: message`, over its underlined source line. */
export function renderDiagnostics(
  file: string,
  text: string,
  diagnostics: readonly Diagnostic[],
  style: Style,
): string {
  if (diagnostics.length === 0) return "";
  const lines = splitLines(text);
  const ink = paint(style);
  return paragraphs(
    diagnostics.map((diagnostic) => diagnosticLines(file, lines[diagnostic.line - 1], diagnostic, ink)),
  );
}
