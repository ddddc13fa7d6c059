import { MACHINES } from "@asmgrade/machines";
import { html, render } from "lit-html";
import { App } from "./app.ts";
import type { EmbeddedAssignment } from "./embed.ts";
import { definitionOf } from "./model/open-machine.ts";
import { BrowserStorage } from "./model/storage.ts";
import { Workspace } from "./model/workspace.ts";
import { pressShortcut } from "./views/controls.ts";
import { page } from "./views/page.ts";

async function start(): Promise<void> {
  const assignment: EmbeddedAssignment | undefined =
    JSON.parse(document.getElementById("assignment")?.textContent ?? "null") ?? undefined;
  const [first, ...others] = assignment ? [await definitionOf(assignment)] : MACHINES;
  if (!first) throw new Error("there is no machine");
  if (assignment) document.title = `${assignment.title}: playground`;

  const storage = new BrowserStorage(() => localStorage);
  const app = new App(new Workspace([first, ...others], storage, assignment), (shown) =>
    render(page(shown), document.body),
  );
  addEventListener("keydown", (event) => pressShortcut(app, event));
  addEventListener("storage", () => app.catchUp());
  // A page that the browser brings back from its history has heard nothing meanwhile.
  addEventListener("pageshow", ({ persisted }) => persisted && app.catchUp());
  addEventListener("beforeunload", (event) => app.workspace.isAtRisk && event.preventDefault());
  app.open();
}

start().catch((error: unknown) => {
  render(html`<p class="banner bad" role="alert">The playground could not start: ${String(error)}</p>`, document.body);
});
