import { highlight } from "@asmgrade/assembler";
import { counted, decodeBytes, encodeText } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { showAddress, showInstruction } from "@asmgrade/machines";
import { MAX_OUTPUT_BYTES, type ReversibleRun } from "@asmgrade/simulator";
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../app.ts";
import { presetCell, type Radix, registerCell, showCell } from "../model/cells.ts";
import type { LoadedTest } from "../model/session.ts";
import { cellInput, widthStyle } from "./cell.ts";
import { memory } from "./memory.ts";
import { coloured, select, textOf } from "./parts.ts";

const OUTPUT_BYTES_SHOWN = 10_000;
const RADIXES: [Radix, string][] = [
  ["hex", "Hex"],
  ["signed", "Signed"],
  ["unsigned", "Unsigned"],
];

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
function startingPoint(app: App) {
  if (app.session.loaded) return loadedTest(app, app.session.loaded);
  const presets = Object.entries(app.workspace.work.presets);
  if (presets.length === 0) return nothing;
  return html`<div class="banner starting"><p>Starts with</p>${presets.map(([key, value]) => preset(app, key, value))}</div>`;
}

function registersOfKind(app: App, { cpu }: ReversibleRun, kind: "register" | "flag") {
  const written = new Set(app.session.recentSteps.flatMap(({ registers }) => registers.map(({ index }) => index)));
  return cpu.registers.specs.map((spec, index) => {
    if (spec.kind !== kind) return nothing;
    const isWide = spec.bits > wordBits(cpu.memory.geometry);
    return html`<label class="cell ${written.has(index) ? "written" : ""} ${isWide ? "wide" : ""}">
      <span>${spec.name}</span>${cellInput(app, registerCell(cpu, index), spec.name, spec.constantZero)}</label>`;
  });
}

function registers(app: App, run: ReversibleRun) {
  const { machine } = app.workspace;
  const { pc, code } = run.cpu;
  const next = !run.stop && code.contains(pc, 1) ? showInstruction(machine, run.cpu, pc) : "";
  return html`<section aria-labelledby="registers">
    <div class="heading">
      <h2 id="registers">Registers</h2>
      ${select("Show numbers as", RADIXES, app.display.radix, (radix) => app.show({ radix: radix as Radix }))}
    </div>
    <div class="flags">
      <p class="cell counter"><span>pc</span><b>0x${showAddress(machine, pc)}</b>${coloured(highlight(next, machine.dialect))}</p>
      ${registersOfKind(app, run, "flag")}
    </div>
    <div class="registers" style=${widthStyle(app, wordBits(machine.geometry))}>${registersOfKind(app, run, "register")}</div>
  </section>`;
}

function input(app: App, { cpu }: ReversibleRun) {
  const { session, workspace } = app;
  const given = session.loaded?.test.cases[session.loaded.caseIndex]?.set.input ?? "";
  const testText = typeof given === "string" ? given : decodeBytes(Uint8Array.from(given));
  const text = session.loaded ? testText : workspace.work.input;
  const size = session.loaded && typeof given !== "string" ? given.length : encodeText(text).length;
  const type = (event: Event) => {
    const typed = textOf(event);
    app.act(() => session.setInput(typed));
  };
  return html`<section>
    <div class="heading">
      <h2><label for="input">Input</label></h2>
      <span class="muted small">${size > 0 ? `${cpu.inputPosition} of ${counted(size, "byte")} read` : nothing}</span>
    </div>
    <textarea id="input" placeholder="For a program that reads" spellcheck="false" autocapitalize="off" .value=${live(text)}
      ?readonly=${session.loaded !== undefined} @input=${type}></textarea>
  </section>`;
}

function output({ output: bytes }: ReversibleRun) {
  const isFull = bytes.length >= MAX_OUTPUT_BYTES;
  const cut = `last ${counted(OUTPUT_BYTES_SHOWN, "byte")}${isFull ? " kept" : ""}`;
  return html`<section>
    <div class="heading">
      <h2 id="output-title">Output</h2>
      <span class="muted small">${bytes.length > OUTPUT_BYTES_SHOWN ? cut : nothing}</span>
    </div>
    <pre id="output" role="group" aria-labelledby="output-title" tabindex="0"><samp>${decodeBytes(Uint8Array.from(bytes.slice(-OUTPUT_BYTES_SHOWN)))}</samp></pre>
  </section>`;
}

export function machineState(app: App) {
  const run = app.session.run;
  if (!run)
    return html`${startingPoint(app)}<p class="empty">Registers and memory appear once the program can run.</p>`;
  return html`${startingPoint(app)} ${registers(app, run)} ${memory(app, run)}
    <div class="streams">${input(app, run)} ${output(run)}</div>`;
}
