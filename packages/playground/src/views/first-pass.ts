import type { SymbolDefinition } from "@asmgrade/assembler";
import { hasErrors } from "@asmgrade/base";
import { showAddress } from "@asmgrade/machines";
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../app.ts";
import { type FirstPassRow, firstPassRows, forwardReferences, highlightCode } from "../model/passes.ts";
import { around, coloured, textOf } from "./parts.ts";

const lineInFocus = ({ display, editor }: App) => display.linesRead ?? editor.cursorLine;

function counterRow(app: App, { line, at, size }: FirstPassRow) {
  const { program } = app.session;
  const { machine, assembly } = program;
  const waits = forwardReferences(program, line);
  return html`<tr class=${line === lineInFocus(app) ? "here" : ""}>
    <td class="figure muted">${line}</td>
    <td class="location">${at === undefined ? nothing : showAddress(machine, at)}</td>
    <td class="figure muted">${size > 0 ? `+${size}` : nothing}</td>
    <td class="statement">${coloured(highlightCode(machine, assembly.lines[line - 1] ?? ""))}
      ${waits.length > 0 ? html`<span class="badge warn">needs ${waits.join(", ")}</span>` : nothing}</td>
  </tr>`;
}

function symbolRow(app: App, { name, kind, value, span }: SymbolDefinition) {
  const { machine } = app.workspace;
  const shown = kind === "label" && value !== undefined ? showAddress(machine, value) : value;
  return html`<tr class=${span.line === lineInFocus(app) ? "here" : ""}>
    <th scope="row">${name}</th>
    <td class=${kind === "label" ? "location" : ""}>${kind === "import" ? "imported" : (shown ?? "?")}</td>
    <td class="figure muted">${span.line}</td>
  </tr>`;
}

function slider(app: App, rows: readonly FirstPassRow[], read: number) {
  const move = (event: Event) => app.show({ linesRead: rows[Number(textOf(event)) - 1]?.line ?? 0 });
  return html`<label class="slider"><span>Replay</span>
    <input type="range" min="0" max=${rows.length} .value=${live(String(read))} @input=${move}>
    <span class="points">${read === 0 ? "nothing read" : `to line ${rows[read - 1]?.line}`}</span></label>`;
}

export function firstPass(app: App) {
  const { program } = app.session;
  const { sections, diagnostics } = program.assembly;
  const { linesRead = Number.POSITIVE_INFINITY } = app.display;
  const rows = firstPassRows(program);
  const read = rows.filter(({ line }) => line <= linesRead);
  const known = sections.flatMap(({ symbols }) => [...symbols.values()]).filter(({ span }) => span.line <= linesRead);
  const counter = around(read, lineInFocus(app), ({ line }) => line);
  const symbols = around(known, lineInFocus(app), ({ span }) => span.line);
  return html`<p class="muted small">
      Pass 1 gives each statement an address by counting sizes, and notes each name. A line that needs a name from
      further down cannot be finished until pass 2.
    </p>
    ${hasErrors(diagnostics) ? html`<p class="banner warn small">The source has errors, so these addresses may change.</p>` : nothing}
    ${slider(app, rows, read.length)}
    <div class="first-pass">
      <section><h2 id="counter">Location counter</h2>
        <table class="sheet" aria-labelledby="counter">
          <thead><tr><th class="figure">Line</th><th>Address</th><th class="figure">Size</th><th>Statement</th></tr></thead>
          <tbody>${counter.shown.map((row) => counterRow(app, row))}</tbody>
        </table>${counter.note}
      </section>
      <section class="symbols"><h2 id="symbols">Symbol table</h2>
        <table class="sheet" aria-labelledby="symbols">
          <thead><tr><th>Name</th><th>Value</th><th class="figure">Line</th></tr></thead>
          <tbody>${symbols.shown.map((symbol) => symbolRow(app, symbol))}</tbody>
        </table>${symbols.note}
      </section>
    </div>`;
}
