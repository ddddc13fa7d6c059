import type { Highlighted } from "@asmgrade/assembler";
import { bounded, counted, type Diagnostic, sentence } from "@asmgrade/base";
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../app.ts";

const ROWS_SHOWN = 300;
const PROBLEMS_LISTED = 50;
const URL_LIFE_MILLISECONDS = 60_000;

/** A sentence, with what it quotes in backticks set as code. */
export function prose(text = "") {
  return text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part));
}

/** A source line on one row, with its columns closed up. */
export function coloured(pieces: Highlighted) {
  return html`<code class="source">${pieces.map(([kind, text]) => html`<span class="t-${kind}">${text}</span>`)}</code>`;
}

export function textOf({ target }: Event): string {
  return (target as HTMLInputElement).value;
}

export function select(
  label: string,
  choices: readonly (readonly [value: string, text: string])[],
  chosen: string,
  choose: (value: string) => void,
) {
  const option = ([value, text]: readonly [string, string]) =>
    html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`;
  return html`<select aria-label=${label} @change=${(event: Event) => choose(textOf(event))}>${choices.map(option)}</select>`;
}

/** Choices that are shown as they are named. */
export function plainChoices(values: readonly string[]): [string, string][] {
  return values.map((value) => [value, value]);
}

export function lineLink({ editor }: App, line: number, text = `Line ${line}`, column = 1) {
  return html`<button class="link" @click=${() => editor.goTo(line, column)}>${text}</button>`;
}

function problem(app: App, { severity, line, column, message, help }: Diagnostic) {
  return html`<li>
    <span class="badge ${severity === "error" ? "bad" : "warn"}">${severity}</span>
    ${lineLink(app, line, `Line ${line}`, column)}
    <p>${prose(sentence(message))} ${help ? html`<span class="muted">${prose(sentence(help))}</span>` : nothing}</p>
  </li>`;
}

export function problems(app: App, label: string, diagnostics: readonly Diagnostic[] = []) {
  if (diagnostics.length === 0) return nothing;
  const { shown, more } = bounded(diagnostics, PROBLEMS_LISTED);
  return html`<ul class="problems" aria-label=${label}>
    ${shown.map((diagnostic) => problem(app, diagnostic))}
    ${more > 0 ? html`<li class="muted">… and ${more} more.</li>` : nothing}
  </ul>`;
}

/** A long program's rows, cut down to those around one of its lines, with a note that says so. */
export function around<Row>(rows: readonly Row[], line: number, lineOf: (row: Row) => number) {
  if (rows.length <= ROWS_SHOWN) return { shown: rows, note: nothing };
  const middle = rows.findLastIndex((row) => lineOf(row) <= line);
  const start = Math.max(0, Math.min(middle - ROWS_SHOWN / 2, rows.length - ROWS_SHOWN));
  return {
    shown: rows.slice(start, start + ROWS_SHOWN),
    note: html`<p class="muted small">Showing ${ROWS_SHOWN} of ${counted(rows.length, "row")}, around line ${line}.</p>`,
  };
}

export function download(name: string, content: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content.slice()]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MILLISECONDS);
}
