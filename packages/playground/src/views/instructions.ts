import type { Field, InstructionForm } from "@asmgrade/assembler";
import { groupBy } from "@asmgrade/base";
import { html } from "lit-html";
import type { App } from "../app.ts";

function field({ fixed }: InstructionForm, { name, bits }: Field) {
  const digits = fixed[name]?.toString(2).padStart(bits, "0");
  return html`<span class="field ${digits ? "fixed" : ""}"><b>${digits ?? "·".repeat(bits)}</b><small>${name}</small></span>`;
}

function row(form: InstructionForm) {
  return html`<li><code class="source">${form.syntax}</code><p class="bit-fields">${form.fields.map((part) => field(form, part))}</p></li>`;
}

/** The machine's instruction table, group by group. */
export function instructions({ workspace: { machine } }: App) {
  const forms = machine.instructions.filter(({ unnamed }) => !unnamed);
  return [...groupBy(forms, ({ group }) => group)].map(
    ([name, group]) => html`<section>
      <h2 class="group-name">${name}</h2>
      <ul class="encodings">${group.map(row)}</ul>
    </section>`,
  );
}
