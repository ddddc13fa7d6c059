import { InputError, quoted } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { showAddress } from "@asmgrade/machines";
import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { type App, MEMORY_WORDS_SHOWN } from "../app.ts";
import { labelsByAddress, memoryCell, parseNumber } from "../model/cells.ts";
import type { Debugger } from "../model/debugger.ts";
import { cellInput, widthStyle } from "./cell.ts";
import { textOf } from "./parts.ts";

const LABELS_SUGGESTED = 200;

function goTo(app: App, text: string): void {
  const { machine } = app.workspace;
  app.act(() => {
    const address = parseNumber(app.session.program, text);
    if (address < 0 || address >= machine.geometry.size) {
      throw new InputError(
        `${quoted(text)} is outside memory, 0 to 0x${showAddress(machine, machine.geometry.size - 1)}.`,
      );
    }
    app.display.memoryAt = address;
  });
}

function navigation(app: App, labels: ReadonlyMap<number, string>) {
  const { machine } = app.workspace;
  const turn = (pages: number) => () =>
    app.show({ memoryAt: app.memoryAt + pages * MEMORY_WORDS_SHOWN * machine.geometry.unitsPerWord });
  const suggested = [...labels.values()].reverse().slice(0, LABELS_SUGGESTED);
  return html`<input class="address" aria-label="Go to an address or label" placeholder="Address or label" list="labels"
      spellcheck="false" autocapitalize="off" .value=${live("")} @change=${(event: Event) => goTo(app, textOf(event))}>
    <datalist id="labels">${suggested.map((label) => html`<option value=${label}></option>`)}</datalist>
    <button aria-label="Lower addresses" @click=${turn(-1)}>‹</button>
    <button aria-label="Higher addresses" @click=${turn(1)}>›</button>`;
}

export function memory(app: App, { cpu }: Debugger) {
  const { program, recentSteps } = app.session;
  const { machine } = program;
  const { unitsPerWord } = machine.geometry;
  const labels = labelsByAddress(program);
  const writes = recentSteps.flatMap((record) => record.memory);
  const word = (address: number) => {
    const end = address + unitsPerWord;
    const isWritten = writes.some((write) => write.address < end && address < write.address + write.count);
    const label = labels.get(address);
    const cell = memoryCell(program, cpu, address, label);
    return html`<label class="word-row ${isWritten ? "written" : ""}">
      <span class="muted">${showAddress(machine, address)}</span><b>${label}</b>${cellInput(app, cell, `Memory at ${cell.name}`)}</label>`;
  };
  const start = app.memoryAt;
  const addresses = Array.from({ length: MEMORY_WORDS_SHOWN }, (_, index) => start + index * unitsPerWord);
  return html`<section aria-labelledby="memory">
    <div class="heading"><h2 id="memory">Memory</h2>${navigation(app, labels)}</div>
    <div class="memory" style=${widthStyle(app, wordBits(machine.geometry))}>
      ${addresses.filter((address) => cpu.memory.contains(address, unitsPerWord)).map(word)}
    </div>
  </section>`;
}
