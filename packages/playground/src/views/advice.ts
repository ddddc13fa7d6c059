import type { Diagnosis } from "@asmgrade/harness/result";
import { type EditRow, type Suspect, suspectsOf } from "@asmgrade/reports/suspects";
import { html, nothing } from "lit-html";
import type { App } from "../app.ts";
import { lineLink, prose } from "./parts.ts";

const LINES_LINKED = 8;

function editTable(rows: readonly EditRow[]) {
  if (rows.length === 0) return nothing;
  const row = ({ side, sign, at, text }: EditRow) =>
    html`<tr class=${side}><td>${at}</td><th scope="row" aria-label=${side}>${sign}</th><td>${text}</td></tr>`;
  return html`<table class="edit"><tbody>${rows.map(row)}</tbody></table>`;
}

function suspectView(app: App, { heading, lines, message, edit }: Suspect) {
  const links = lines
    .slice(0, LINES_LINKED)
    .map((line, index) => html`${index > 0 ? ", " : nothing}${lineLink(app, line, `line ${line}`)}`);
  const rest = [lines.length > LINES_LINKED ? " and more" : "", message ? `. ${message}` : ""].join("");
  return html`<div class="suspect"><p class="place"><b>${heading}:</b> ${links}${prose(rest)}</p>${editTable(edit)}</div>`;
}

/** One diagnosis. Each of its lines is a link into the editor. */
export function advice(app: App, diagnosis: Diagnosis, index: number) {
  const { message, hint, example } = diagnosis;
  return html`<div class="card advice stack ${index === 0 ? "first" : ""}">
    <div><p class="eyebrow">${index === 0 ? "Fix this first" : "Then this"}</p><h2>${prose(message)}</h2></div>
    ${suspectsOf(diagnosis).map((suspect) => suspectView(app, suspect))}
    ${example ? html`<div><p class="label">An input that shows it</p><code class="example">${example.input}</code></div>` : nothing}
    ${hint ? html`<p class="hint">${prose(hint)}</p>` : nothing}
  </div>`;
}
