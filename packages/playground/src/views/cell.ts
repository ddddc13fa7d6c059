import { showValue } from "@asmgrade/machines";
import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../app.ts";
import { type Cell, parseCell, showCell } from "../model/cells.ts";
import { textOf } from "./parts.ts";

/** How many characters a value may take, for the style sheet to size its columns by. */
export function widthStyle({ display }: App, bits: number): string {
  const widest = showCell({ bits }, 2 ** (bits - 1), display.radix);
  return `--digits: ${widest.length}`;
}

export function cellInput(app: App, cell: Cell, label: string, isFixed = false) {
  const { session, display } = app;
  const { value } = cell;
  const change = (event: Event) => {
    const text = textOf(event);
    app.act(() => session.edit(cell, parseCell(session.program, cell, text)));
  };
  return html`<input class="value ${value === 0 ? "zero" : ""}" aria-label=${label} title=${showValue(value, cell.bits)}
    .value=${live(showCell(cell, value, display.radix))} ?readonly=${isFixed || session.isRunning}
    spellcheck="false" autocomplete="off" autocapitalize="off"
    @focus=${({ target }: Event) => (target as HTMLInputElement).select()} @change=${change}>`;
}
