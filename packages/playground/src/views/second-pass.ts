import type { Placement } from "@asmgrade/assembler";
import { counted, hasErrors, InputError, sentence } from "@asmgrade/base";
import { type BitField, bitFields, showAddress } from "@asmgrade/machines";
import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import type { App } from "../app.ts";
import { formatsOf, highlightCode, outputFile, showUnits } from "../model/passes.ts";
import { around, coloured, download, plainChoices, prose, select } from "./parts.ts";

const UNITS_SHOWN = 12;
const CHARACTERS_SHOWN = 20_000;

function field({ name, digits, value, isFixed }: BitField) {
  return html`<span class="field ${isFixed ? "fixed" : ""}"><b>${digits}</b><small>${name}${isFixed || digits.length === 1 ? "" : `=${value}`}</small></span>`;
}

function word(app: App, placement: Placement) {
  const { machine, assembly } = app.session.program;
  const { at, units, span } = placement;
  const digits = showUnits(machine, units.slice(0, UNITS_SHOWN));
  const fields = bitFields(machine, placement);
  return html`<li class=${span.line === app.editor.cursorLine ? "here" : ""}>
    <div>
      ${coloured(highlightCode(machine, assembly.lines[span.line - 1] ?? ""))}
      <p><span class="location">${showAddress(machine, at)}</span> <b>${digits}${units.length > UNITS_SHOWN ? "…" : ""}</b></p>
    </div>
    ${fields.length > 0 ? html`<p class="bit-fields">${fields.map(field)}</p>` : html`<span class="badge">${placement.kind}</span>`}
  </li>`;
}

function fileView({ session: { program } }: App, format: string) {
  try {
    const { bytes, text, extension } = outputFile(program.machine, program.assembly, format);
    const name = program.file.replace(/(\.\w+)?$/, extension);
    return html`<pre id="object" role="group" aria-labelledby="object-title" tabindex="0">${text.slice(0, CHARACTERS_SHOWN)}${text.length > CHARACTERS_SHOWN ? "\n… (the download has the rest)" : ""}</pre>
      <p><button class="link" @click=${() => download(name, bytes)}>Download ${name}</button></p>`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return html`<p class="banner warn small">${prose(sentence(error.message))}</p>`;
  }
}

function objectFile(app: App) {
  const { program } = app.session;
  const formats = formatsOf(program.machine);
  const format = formats.find((name) => name === app.display.format) ?? formats[0] ?? "listing";
  return html`<section class="object-file">
    <div class="heading">
      <h2 id="object-title">Object file</h2>
      ${select("Format", plainChoices(formats), format, (chosen) => app.show({ format: chosen }))}
    </div>
    ${guard([program, format], () => fileView(app, format))}
  </section>`;
}

export function secondPass(app: App) {
  const { placements, diagnostics } = app.session.program.assembly;
  if (hasErrors(diagnostics)) return html`<p class="empty">Pass 2 appears once the source has no errors.</p>`;
  const emitted = placements.filter(({ units }) => units.length > 0);
  const { shown, note } = around(emitted, app.editor.cursorLine, ({ span }) => span.line);
  return html`<p class="muted small">
      Every name now has a value, so pass 2 can fill in each word and write the object file. Grey fields are
      fixed by the instruction; blue ones hold its operands.
    </p>
    <section><h2 id="words">Words <span class="count">${counted(emitted.length, "statement")}</span></h2>
      <ol class="encodings words" aria-labelledby="words" tabindex="0">${shown.map((placement) => word(app, placement))}</ol>${note}
    </section>
    ${objectFile(app)}`;
}
