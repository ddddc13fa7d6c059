import { encodeText } from "@asmgrade/base";
import { type OptionSpec, optionsOf } from "@asmgrade/machines";
import { html, nothing } from "lit-html";
import type { App } from "../app.ts";
import { isSameText } from "../model/draft.ts";
import { download, plainChoices, prose, select } from "./parts.ts";
import { versionsControl } from "./versions.ts";

function optionRow(app: App, name: string, { values, summary }: OptionSpec) {
  const chosen = app.workspace.machine.options[name] ?? values[0];
  const choose = (value: string) => app.open((workspace) => workspace.chooseOption(name, value));
  return html`<div class="option">
    <p><code>${name}</code><span class="muted small">${prose(summary)}</span></p>
    ${select(name, plainChoices(values), chosen, choose)}
  </div>`;
}

function machineChooser(app: App) {
  const { definitions, definition, machine } = app.workspace;
  const changed = Object.keys(machine.options).length;
  const choices = definitions.map(({ name, title }) => [name, title] as const);
  return html`${select("Machine", choices, definition.name, (name) => app.open((workspace) => workspace.chooseMachine(name)))}
    <button popovertarget="options">Options${changed > 0 ? html` <span class="badge warn">${changed} changed</span>` : nothing}</button>
    <div id="options" class="card" popover role="group" aria-label="Options">
      <h2>Options of ${definition.title}</h2>
      ${[...optionsOf(definition)].map(([name, spec]) => optionRow(app, name, spec))}
    </div>`;
}

function fixedMachine({ workspace: { machine } }: App) {
  const options = Object.entries(machine.options).map(([name, value]) => `${name}=${value}`);
  return html`<p class="muted small">${[machine.title, ...options].join(" · ")}</p>`;
}

export function header(app: App) {
  const { assignment } = app.workspace;
  return html`<header class="top">
    <h1>${assignment?.title ?? "Assembly playground"}</h1>
    <p class="muted small grow">${assignment?.name ?? nothing}</p>
    ${assignment ? fixedMachine(app) : machineChooser(app)}
  </header>`;
}

function openChosenFile(app: App, { target }: Event): void {
  const input = target as HTMLInputElement;
  const file = input.files?.[0];
  if (file) app.openFile(file);
  // So that choosing the same file again counts as a change.
  input.value = "";
}

export function fileBar(app: App) {
  const { workspace } = app;
  const { programs, original, work } = workspace;
  const isEdited = original.source !== "" && !isSameText(work.source, original.source);
  const choose = (name: string) => app.open(() => workspace.chooseProgram(name));
  const restore = () => app.replaceSource(original.source, "restore", "Restored the original.");
  return html`<div class="file-bar">
    ${select("Program", plainChoices(programs.map(({ name }) => name)), original.name, choose)}
    <span class="grow"></span>
    ${isEdited ? html`<button class="quiet" @click=${restore}>Restore</button>` : nothing}
    ${versionsControl(app)}
    <button class="quiet" @click=${() => document.getElementById("file")?.click()}>Open…</button>
    <input id="file" type="file" hidden @change=${(event: Event) => openChosenFile(app, event)}>
    <button class="quiet" @click=${() => download(workspace.fileName, encodeText(workspace.work.source))}>Save</button>
  </div>`;
}
