import { InputError, quoted } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { labelsByAddress, showAddress } from "@asmgrade/machines";
import { type Cpu, type ReversibleRun, writesTo } from "@asmgrade/simulator";
import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../app.ts";
import { memoryCell, parseNumber } from "../model/cells.ts";
import { WORDS_SHOWN, windowAt } from "../model/memory-window.ts";
import { cellInput, widthStyle } from "./cell.ts";
import { textOf } from "./parts.ts";

const LABELS_SUGGESTED = 200;

function goTo(app: App, cpu: Cpu, text: string): void {
  app.act(() => {
    const address = parseNumber(app.session.program, text);
    if (!cpu.memory.contains(address, 1))
      throw new InputError(`${quoted(text)} is outside memory, ${cpu.showRanges()}.`);
    app.display.memoryAt = address;
  });
}

function navigation(app: App, cpu: Cpu, labels: ReadonlyMap<number, string>, first = 0) {
  const turn = (pages: number) => () =>
    app.show({ memoryAt: first + pages * WORDS_SHOWN * cpu.memory.geometry.unitsPerWord });
  const suggested = [...labels.values()].reverse().slice(0, LABELS_SUGGESTED);
  return html`<input class="address" aria-label="Go to an address or label" placeholder="Address or label" list="labels"
      spellcheck="false" autocapitalize="off" .value=${live("")} @change=${(event: Event) => goTo(app, cpu, textOf(event))}>
    <datalist id="labels">${suggested.map((label) => html`<option value=${label}></option>`)}</datalist>
    <button aria-label="Lower addresses" @click=${turn(-1)}>‹</button>
    <button aria-label="Higher addresses" @click=${turn(1)}>›</button>`;
}

export function memory(app: App, { cpu }: ReversibleRun) {
  const { program, recentSteps } = app.session;
  const labels = labelsByAddress(program.assembly);
  const stores = recentSteps.filter((record) => record.memory.length > 0);
  const word = (address: number) => {
    const label = labels.get(address);
    const cell = memoryCell(cpu, address, label);
    const isWritten = stores.some((record) => writesTo(record, cell.location).length > 0);
    return html`<label class="word-row ${isWritten ? "written" : ""}">
      <span class="muted">${showAddress(program.machine, address)}</span><b>${label}</b>${cellInput(app, cell, `Memory at ${cell.name}`)}</label>`;
  };
  const addresses = windowAt(cpu.memory, app.memoryAt);
  return html`<section aria-labelledby="memory">
    <div class="heading"><h2 id="memory">Memory</h2>${navigation(app, cpu, labels, addresses[0])}</div>
    <div class="memory" style=${widthStyle(app, wordBits(cpu.memory.geometry))}>
      ${addresses.map(word)}
    </div>
  </section>`;
}
