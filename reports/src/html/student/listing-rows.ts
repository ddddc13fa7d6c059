// A listing's rows are written by hand: through a template they would take most of a page's time.
import type { Diagnostic } from "@asmgrade/base";
import type { SourceLineView } from "@asmgrade/harness/result";
import type { Suspicion } from "../../common/suspects.ts";
import { escapeHtml, filled, type Markup, trusted } from "../../common/template.ts";
import diagnosticTemplate from "./diagnostic.hbs";

const LINE_LIMIT = 400;
const WORDS_SHOWN = 3;
const DIAGNOSTICS_A_LINE = 5;

export interface Row {
  number: number;
  line: SourceLineView;
  diagnostics?: Diagnostic[];
  id?: string;
  suspicion?: Suspicion;
}

/** Coloured tokens, with each diagnostic's span underlined. A span may begin or end inside a token. */
function highlighted({ tokens }: SourceLineView, diagnostics: readonly Diagnostic[]): string {
  const spans = diagnostics.map(({ column, length }) => [column - 1, column - 1 + length] as const);
  const edges = spans.flat().sort((a, b) => a - b);
  let html = "";
  let start = 0;
  for (const [kind, text] of tokens) {
    const end = Math.min(start + text.length, LINE_LIMIT);
    for (let from = start; from < end; ) {
      const to = edges.find((edge) => edge > from && edge < end) ?? end;
      const piece = escapeHtml(text.slice(from - start, to - start));
      const coloured = kind === "plain" ? piece : `<span class="t-${kind}">${piece}</span>`;
      html += spans.some(([first, past]) => from >= first && from < past) ? `<u>${coloured}</u>` : coloured;
      from = to;
    }
    if (end < start + text.length) return `${html}…`;
    start = end;
  }
  return html;
}

function objectCode({ address = "", words = [] }: SourceLineView): string {
  return `${address}  ${words.slice(0, WORDS_SHOWN).join(" ")}${words.length > WORDS_SHOWN ? " …" : ""}`.trim();
}

/** `placed` says whether the reader can see the span that it speaks of. If not, it gives line and column. */
export function renderDiagnostic(diagnostic: Diagnostic, placed: boolean): Markup {
  return filled(diagnosticTemplate, { ...diagnostic, placed });
}

function renderRow({ number, line, diagnostics = [], id, suspicion }: Row, withObjectCode: boolean): string {
  const shown = diagnostics.slice(0, DIAGNOSTICS_A_LINE);
  const attributes = (id ? ` id="${id}"` : "") + (suspicion ? ` class="${suspicion}"` : "");
  const object = withObjectCode ? `<td class="object">${escapeHtml(objectCode(line))}</td>` : "";
  const unreached = line.unreached ? '<span class="unreached">never ran</span>' : "";
  const messages = shown.map((diagnostic) => renderDiagnostic(diagnostic, diagnostic.column <= LINE_LIMIT)).join("");
  const code = highlighted(line, shown) + unreached + messages;
  return `<tr${attributes}><td class="number">${number}</td>${object}<td class="code">${code}</td></tr>\n`;
}

export function renderRows(rows: readonly Row[], withObjectCode: boolean): Markup {
  const html = rows.map((row) => renderRow(row, withObjectCode)).join("");
  return trusted(`<div class="listing scroll" tabindex="0"><table role="presentation">\n${html}</table></div>`);
}
