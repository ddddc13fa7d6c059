import { html, nothing } from "lit-html";
import type { App, Tab } from "../app.ts";
import { controls, keysHint, statusBar } from "./controls.ts";
import { firstPass } from "./first-pass.ts";
import { fileBar, header } from "./header.ts";
import { instructions } from "./instructions.ts";
import { machineState } from "./machine-state.ts";
import { problems, prose } from "./parts.ts";
import { secondPass } from "./second-pass.ts";
import { tests } from "./tests.ts";
import { otherTabBanner } from "./versions.ts";

const PANELS: Record<Tab, { title: string; view(app: App): unknown }> = {
  tests: { title: "Tests", view: tests },
  machine: { title: "Machine", view: machineState },
  pass1: { title: "Pass 1", view: firstPass },
  pass2: { title: "Pass 2", view: secondPass },
  instructions: { title: "Instructions", view: instructions },
};

function tabList(app: App) {
  const tabs = (Object.keys(PANELS) as Tab[]).filter((tab) => tab !== "tests" || app.workspace.assignment?.suite);
  const chosen = tabs.indexOf(app.display.tab);
  const onKey = (event: KeyboardEvent) => {
    const index = { ArrowLeft: chosen - 1, ArrowRight: (chosen + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = index === undefined ? undefined : tabs.at(index);
    if (!tab) return;
    event.preventDefault();
    app.show({ tab });
    document.getElementById(`tab-${tab}`)?.focus();
  };
  const button = (tab: Tab, index: number) =>
    html`<button role="tab" id="tab-${tab}" aria-controls="panel" aria-selected=${index === chosen}
      tabindex=${index === chosen ? 0 : -1} @click=${() => app.show({ tab })}>${PANELS[tab].title}</button>`;
  return html`<div class="tabs" role="tablist" aria-label="Views" @keydown=${onKey}>${tabs.map(button)}</div>`;
}

function notices({ display: { notice }, workspace }: App) {
  return html`<div class="notices" role="alert">
    ${notice ? html`<p class="banner ${notice.isError ? "bad" : ""}">${prose(notice.text)}</p>` : nothing}
    ${
      workspace.isForgetful
        ? html`<p class="banner warn">This browser is not keeping your work, as its storage is full or turned off. Save it before you close the page.</p>`
        : nothing
    }
  </div>`;
}

export function page(app: App) {
  const { tab } = app.display;
  return html`${header(app)}
    <main>
      <section class="pane workbench" aria-label="Program">
        ${fileBar(app)} ${otherTabBanner(app)}
        <div class="editor">${app.editor.element}</div>
        ${problems(app, "Problems", app.session.program.assembly.diagnostics)}
        <div class="console">${controls(app)} ${statusBar(app)}</div>
      </section>
      <section class="pane" aria-label="Inside the machine">
        ${tabList(app)}
        <div class="panel" id="panel" role="tabpanel" aria-labelledby="tab-${tab}" tabindex="0">${PANELS[tab].view(app)}</div>
      </section>
    </main>
    ${keysHint} ${notices(app)}`;
}
