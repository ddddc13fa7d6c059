import type { Diagnostic } from "@asmgrade/base";
import { sentence } from "@asmgrade/base";
import { html, nothing } from "lit-html";
import type { App } from "../app.ts";
import { lineLink, prose } from "./parts.ts";

const PROBLEMS_LISTED = 50;

function problem(app: App, { severity, line, column, message, help }: Diagnostic) {
  return html`<li>
    <span class="badge ${severity === "error" ? "bad" : "warn"}">${severity}</span>
    ${lineLink(app, line, `Line ${line}`, column)}
    <p>${prose(sentence(message))} ${help ? html`<span class="muted">${prose(sentence(help))}</span>` : nothing}</p>
  </li>`;
}

export function problems(app: App, label: string, diagnostics: readonly Diagnostic[] = []) {
  if (diagnostics.length === 0) return nothing;
  const more = diagnostics.length - PROBLEMS_LISTED;
  return html`<ul class="problems" aria-label=${label}>
    ${diagnostics.slice(0, PROBLEMS_LISTED).map((diagnostic) => problem(app, diagnostic))}
    ${more > 0 ? html`<li class="muted">… and ${more} more.</li>` : nothing}
  </ul>`;
}
