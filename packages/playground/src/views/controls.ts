import { counted } from "@asmgrade/base";
import { html, nothing, svg } from "lit-html";
import type { App } from "../app.ts";
import { describeStep, statusOf } from "../model/status.ts";
import { prose } from "./parts.ts";

const ICONS = {
  run: svg`<path d="M4 2.5v11l9-5.5z" fill="currentColor"/>`,
  stop: svg`<path d="M3.5 3.5h9v9h-9z" fill="currentColor"/>`,
  step: svg`<path d="M2 8h8M7 4.5 10.5 8 7 11.5M13.5 3v10"/>`,
  back: svg`<path d="M14 8H6M9 4.5 5.5 8 9 11.5M2.5 3v10"/>`,
  reset: svg`<path d="M3 6a5.3 5.3 0 1 1 0 4M2.5 2.5V6H6"/>`,
};

const step = (app: App) => app.drive((session) => session.step());
const back = (app: App) => app.drive((session) => session.back());
const reset = (app: App) => app.drive((session) => session.reset());
const runOrStop = (app: App) => app.drive((session) => (session.isRunning ? session.interrupt() : session.continue()));

/** With Ctrl or Command. */
const SHORTCUTS = new Map([
  ["Enter", runOrStop],
  [".", step],
  [",", back],
]);

export function pressShortcut(app: App, event: KeyboardEvent): void {
  const command = (event.ctrlKey || event.metaKey) && !event.altKey && SHORTCUTS.get(event.key);
  if (!command) return;
  event.preventDefault();
  // A value that is still being typed counts only once its field is left.
  if (event.target instanceof HTMLInputElement) event.target.blur();
  command(app);
}

export const keysHint = html`<footer class="keys" id="editor-keys">
  <span><kbd>Ctrl</kbd> <kbd>Enter</kbd> run or stop</span>
  <span><kbd>Ctrl</kbd> <kbd>.</kbd> step</span>
  <span><kbd>Ctrl</kbd> <kbd>,</kbd> back</span>
  <span><kbd>F9</kbd> or a click on a line number: breakpoint</span>
  <span><kbd>Esc</kbd> <kbd>Tab</kbd> leave the editor</span>
</footer>`;

export function controls(app: App) {
  const { run, isRunning, pause } = app.session;
  const canStep = run !== undefined && !run.stop;
  const steps = run?.cpu.steps ?? 0;
  const canReset = !app.session.program.loadError && (!canStep || steps > 0 || pause !== undefined);
  // A disabled button would drop the keyboard's focus at the end of a run.
  const button = (icon: keyof typeof ICONS, text: string, command: (app: App) => void, isEnabled: boolean) =>
    html`<button class=${command === runOrStop ? "main" : ""} aria-disabled=${!isEnabled} @click=${() => isEnabled && command(app)}>
      <svg viewBox="0 0 16 16" aria-hidden="true">${ICONS[icon]}</svg>${text}</button>`;
  const runText = canStep && (steps > 0 || pause) ? "Continue" : "Run";
  return html`<div class="run-bar" role="group" aria-label="Run">
    ${button(isRunning ? "stop" : "run", isRunning ? "Stop" : runText, runOrStop, run !== undefined)}
    ${button("step", "Step", step, canStep && !run.isReplaying)}
    ${button("back", "Back", back, steps > 0 && !run?.isReplaying)}
    ${button("reset", "Reset", reset, canReset)}
    <span class="points grow step-count">${counted(steps, "step")}</span>
  </div>`;
}

function lastStep({ session: { run, program, isRunning }, display }: App): string | undefined {
  const [record] = run && !isRunning ? run.latest(1) : [];
  return record && describeStep(program, record, display.radix);
}

export function statusBar(app: App) {
  const { tone, text, help = lastStep(app) } = statusOf(app.session);
  return html`<div class="status tone-${tone}" role="status">
    <p><b>${prose(text)}</b></p>
    ${help ? html`<p>${prose(help)}</p>` : nothing}
  </div>`;
}
