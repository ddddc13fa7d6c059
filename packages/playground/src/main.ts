import { MACHINES } from "@asmgrade/machines";
import { html, render } from "lit-html";
import { App } from "./app.ts";
import type { EmbeddedAssignment } from "./embed.ts";
import { definitionOf } from "./model/open-machine.ts";
import { Shelf } from "./model/shelf.ts";
import { Workspace } from "./model/workspace.ts";
import { pressShortcut } from "./views/controls.ts";
import { page } from "./views/page.ts";

async function start(): Promise<void> {
  const assignment: EmbeddedAssignment | undefined =
    JSON.parse(document.getElementById("assignment")?.textContent ?? "null") ?? undefined;
  const [first, ...others] = assignment ? [await definitionOf(assignment)] : MACHINES;
  if (!first) throw new Error("there is no machine");
  if (assignment) document.title = `${assignment.title}: playground`;

  const shelf = new Shelf(() => localStorage, assignment ? `assignments/${assignment.name}` : "machines");
  const app = new App(new Workspace([first, ...others], shelf, assignment), (shown) =>
    render(page(shown), document.body),
  );
  addEventListener("keydown", (event) => pressShortcut(app, event));
  addEventListener("storage", () => {
    if (app.workspace.isBehind) app.open((workspace) => workspace.catchUp());
  });
  app.open();
}

start().catch((error: unknown) => {
  render(html`<p class="banner bad" role="alert">The playground could not start: ${String(error)}</p>`, document.body);
});
