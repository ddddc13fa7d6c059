import type { Comparison, TestDetail } from "@asmgrade/harness/result";
import { html, nothing } from "lit-html";
import type { App } from "../app.ts";
import { lineLink, prose } from "./parts.ts";

function inputList(inputs: TestDetail["inputs"] = []) {
  if (inputs.length === 0) return nothing;
  return html`<div><p class="label">Input</p>
    <dl class="values">${inputs.map(({ name, value }) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl></div>`;
}

function comparisonRow({ what, expected, actual, matches }: Comparison) {
  return html`<tr><th scope="row">${what}</th><td>${expected}</td><td>${matches ? actual : html`<mark>${actual}</mark>`}</td></tr>`;
}

function comparisonTable(comparisons: readonly Comparison[] = []) {
  if (comparisons.length === 0) return nothing;
  return html`<table class="comparisons">
    <thead><tr><th>Checked</th><th>Expected</th><th>Actual</th></tr></thead>
    <tbody>${comparisons.map(comparisonRow)}</tbody>
  </table>`;
}

/** Why a test did not pass. */
export function testDetail(app: App, { reason, help, lines: [line] = [], inputs, comparisons }: TestDetail) {
  return html`<p>${prose(reason)} ${line === undefined ? nothing : lineLink(app, line, `Go to line ${line}`)}</p>
    ${inputList(inputs)} ${comparisonTable(comparisons)}
    ${help ? html`<p class="hint">${prose(help)}</p>` : nothing}`;
}
