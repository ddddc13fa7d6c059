import { wordBits } from "@asmgrade/formats";
import { html, nothing } from "lit-html";
import type { App } from "../app.ts";
import { presetCell, showCell } from "../model/cells.ts";
import type { LoadedTest } from "../model/session.ts";
import { select } from "./parts.ts";

function loadedTest(app: App, { test, caseIndex }: LoadedTest) {
  const choices = test.cases.map((_, index) => [String(index), `Case ${index + 1} of ${test.cases.length}`] as const);
  const choose = (index: string) => app.drive((session) => session.load({ test, caseIndex: Number(index) }));
  return html`<div class="banner starting">
    <p class="grow">Starts from the test <b>${test.name}</b></p>
    ${choices.length > 1 ? select("Case", choices, String(caseIndex), choose) : nothing}
    <button @click=${() => app.drive((session) => session.load(undefined))}>Leave the test</button>
  </div>`;
}

function preset(app: App, key: string, value: number) {
  const { program, run } = app.session;
  const cell = run && presetCell(program, run.cpu, key);
  const shown = showCell(cell ?? { bits: wordBits(program.machine.geometry) }, value, app.display.radix);
  return html`<button class="preset" title="Remove" aria-label="Remove ${key} = ${shown}"
    @click=${() => app.drive((session) => session.dropPreset(key))}>${key} = ${shown} ×</button>`;
}

/** What every run starts from, when that is more than the source says. */
export function startingPoint(app: App) {
  if (app.session.loaded) return loadedTest(app, app.session.loaded);
  const presets = Object.entries(app.workspace.work.presets);
  if (presets.length === 0) return nothing;
  return html`<div class="banner starting"><p>Starts with</p>${presets.map(([key, value]) => preset(app, key, value))}</div>`;
}
