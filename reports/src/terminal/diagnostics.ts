import { type Diagnostic, type Span, splitLines } from "@asmgrade/base";
import { oneLine } from "../common/text.ts";
import { expandTabs, type Paint, paint, paragraphs, type Style, width } from "./layout.ts";
import { spanWindow } from "./span-window.ts";

function underlined(source: string, diagnostic: Diagnostic): { text: string; offset: number; length: number } {
  const { before, marked, after } = spanWindow(source, diagnostic);
  const offset = width(expandTabs(before));
  const length = Math.max(1, width(expandTabs(before + marked)) - offset);
  return { text: expandTabs(before + marked + after).trimEnd(), offset, length };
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
