import { counted, encodeText, splitLines } from "@asmgrade/base";
import { html, nothing } from "lit-html";
import type { App } from "../app.ts";
import type { Occasion, Version } from "../model/versions.ts";
import { download } from "./parts.ts";

const LINES_SHOWN = 3;
const CHARACTERS_SHOWN = 120;

const OCCASIONS: Record<Occasion, string> = {
  restore: "Before Restore",
  open: "Before a file was opened",
  "bring-back": "Before a version was brought back",
  replace: "Before most of it was replaced",
  cut: "Before a part was deleted",
  "other-tab": "When two tabs differed",
  "other-page": "From another page of this name",
};

/** The first lines that the open text lacks, as versions mostly start alike. */
function excerpt(lines: readonly string[], openLines: ReadonlySet<string>): string {
  const written = lines.filter((line) => line.trim() !== "");
  const own = written.filter((line) => !openLines.has(line));
  const shown = (own.length > 0 ? own : written).slice(0, LINES_SHOWN);
  return shown.map((line) => line.trim().replace(/\s+/g, " ").slice(0, CHARACTERS_SHOWN)).join("\n");
}

function versionRow(app: App, version: Version, openLines: ReadonlySet<string>) {
  const { source, occasion, time } = version;
  const { workspace } = app;
  const lines = splitLines(source.trimEnd());
  const when = time > 0 ? `${new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })} · ` : "";
  const save = () => download(workspace.fileName, encodeText(source));
  const bringBack = () => {
    document.getElementById("versions")?.hidePopover();
    app.replaceSource(source, "bring-back", "Brought back that version.");
  };
  const makeRoom = () => {
    save();
    app.removeVersion(version);
  };
  return html`<li>
    <p><b>${OCCASIONS[occasion]}</b><span class="muted small">${when}${counted(lines.length, "line")}</span></p>
    <pre>${excerpt(lines, openLines)}</pre>
    <div class="choices">
      ${source === workspace.work.source ? html`<span class="badge">In the editor</span>` : html`<button @click=${bringBack}>Bring back</button>`}
      <button class="quiet" @click=${save}>Download</button>
      ${workspace.isForgetful && occasion !== "other-page" ? html`<button class="quiet" @click=${makeRoom}>Download and remove</button>` : nothing}
    </div>
  </li>`;
}

/** The button that lists the open program's earlier versions, once it has any. */
export function versionsControl(app: App) {
  const { workspace } = app;
  // The first test spares each drawing of the page the reading of every version.
  if (workspace.draft.versions.isEmpty && workspace.versions().length === 0) return nothing;
  const onToggle = ({ newState }: ToggleEvent) => {
    app.display.showsVersions = newState === "open";
    app.draw();
  };
  const rows = () => {
    const openLines = new Set(splitLines(workspace.work.source));
    return workspace.versions().map((version) => versionRow(app, version, openLines));
  };
  return html`<button class="quiet" popovertarget="versions" aria-label="Earlier versions">Versions</button>
    <div id="versions" class="card" popover role="group" aria-labelledby="versions-title" @beforetoggle=${onToggle}>
      <div class="heading">
        <h2 id="versions-title">Earlier versions</h2>
        <button class="quiet" popovertarget="versions" popovertargetaction="hide">Close</button>
      </div>
      <p class="muted small">Bringing one back keeps the present text here too.</p>
      <ul>${app.display.showsVersions ? rows() : nothing}</ul>
    </div>`;
}

export function otherTabBanner(app: App) {
  const { draft } = app.workspace;
  if (!draft.isBehind) return nothing;
  return html`<div class="other-tab" role="alert">
    <p><b>Another tab has changed this program.</b> Whichever text you leave stays under Versions.</p>
    <div class="choices">
      <button @click=${() => app.takeOtherTabs()}>Use the other tab's</button>
      <button @click=${() => app.act(() => draft.save())}>Keep this one</button>
    </div>
  </div>`;
}
