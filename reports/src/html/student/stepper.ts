// The script of a student's page: steps through each failing run beside a copy of the listing.
import type { RunTrace } from "@asmgrade/harness/result";
import { printable } from "../../common/text.ts";
import { find, findAll, pageData } from "../dom.ts";

const CELL_HEADINGS = { register: "Registers", flag: "Flags", memory: "Memory" };

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.map((child) => (typeof child === "string" ? printable(child) : child)));
  return made;
}

/** The cells' values once `position` steps have run. */
function valuesAt({ cells, steps }: RunTrace, position: number): string[] {
  const values = cells.map(({ value }) => value);
  for (const { writes } of steps.slice(0, position)) {
    for (const [cell, value] of writes) values[cell] = value;
  }
  return values;
}

function stateAt(trace: RunTrace, position: number): HTMLElement[] {
  const values = valuesAt(trace, position);
  const earlier = valuesAt(trace, Math.max(0, position - 1));
  const written = new Set(trace.steps[position - 1]?.writes.map(([cell]) => cell));
  const tile = (name: string, index: number) => {
    const value = element("dd", "", values[index] ?? "");
    if (earlier[index] !== values[index]) value.title = `was ${earlier[index]}`;
    return element("div", written.has(index) ? "changed" : "", element("dt", "", name), value);
  };
  const parts = Object.entries(CELL_HEADINGS).flatMap(([kind, heading]) => {
    const tiles = trace.cells.flatMap((cell, index) => (cell.kind === kind ? tile(cell.name, index) : []));
    return tiles.length > 0 ? [element("p", "label", heading), element("dl", "values", ...tiles)] : [];
  });
  if (!trace.steps.some((step) => step.output)) return parts;
  const output = trace.steps.slice(0, position).map((step) => step.output ?? "");
  return [...parts, element("p", "label", "Output"), element("pre", "", output.join(""))];
}

function describe(trace: RunTrace, position: number): HTMLElement[] {
  const step = trace.steps[position - 1];
  const count = `${trace.skippedSteps + Math.max(1, position)} of ${trace.totalSteps}`;
  if (!step) return [element("b", "", `Before step ${count}`)];
  const earlier = valuesAt(trace, position - 1);
  const changes = step.writes
    .filter(([cell, value]) => earlier[cell] !== value)
    .map(([cell, value]) => `${trace.cells[cell]?.name}: ${earlier[cell]} → ${value}`);
  return [
    element("b", "", `Step ${count}`),
    element("code", "", step.instruction),
    element("span", "muted", changes.join(", ")),
    element(
      "b",
      "",
      position - 1 === trace.culprit ? "This step wrote the wrong value, whose cause may lie earlier." : "",
    ),
  ];
}

function copyOfListing(id: string | undefined): HTMLElement | undefined {
  if (!id) return undefined;
  const copy = document.importNode(find(document, `#${id} .listing`), true);
  for (const row of findAll(copy, "tr")) {
    row.removeAttribute("id");
    row.removeAttribute("class");
  }
  return copy;
}

/** Scrolls the listing alone: the page, and the buttons on it, must stay where they are. */
function markLine(listing: HTMLElement, line: number | undefined, className: string): void {
  listing.querySelector("tr[class]")?.removeAttribute("class");
  const row = line === undefined ? undefined : findAll(listing, "tr")[line - 1];
  if (!row) return;
  row.className = className;
  const offset = row.offsetTop - listing.scrollTop;
  const inView = offset >= row.offsetHeight && offset <= listing.clientHeight - 2 * row.offsetHeight;
  if (!inView) listing.scrollTop = row.offsetTop - listing.clientHeight / 2;
}

function startStepper(run: HTMLElement, trace: RunTrace): void {
  const slider = find<HTMLInputElement>(run, "input");
  const listing = copyOfListing(run.dataset.listing);
  if (listing) find(run, ".panes").prepend(listing);

  const show = (wanted: number) => {
    const position = Math.max(0, Math.min(trace.steps.length, wanted));
    const step = trace.steps[Math.max(0, position - 1)];
    slider.valueAsNumber = position;
    find(run, ".position").replaceChildren(...describe(trace, position));
    find(run, ".state").replaceChildren(...stateAt(trace, position));
    const mark = position === 0 ? "next" : position - 1 === trace.culprit ? "culprit" : "current";
    if (listing) markLine(listing, step?.line, mark);
  };
  const moves = {
    start: () => 0,
    back: () => slider.valueAsNumber - 1,
    forward: () => slider.valueAsNumber + 1,
    end: () => trace.steps.length,
    culprit: () => (trace.culprit ?? 0) + 1,
  };
  for (const [name, move] of Object.entries(moves)) {
    run.querySelector(`[data-go=${name}]`)?.addEventListener("click", () => show(move()));
  }
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  find(run, ".controls").addEventListener("keydown", (event) => {
    const move = { ArrowLeft: moves.back, ArrowRight: moves.forward, Home: moves.start, End: moves.end }[event.key];
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    show(move());
  });
  run.classList.add("live");
  show(0);
}

const traces = pageData<RunTrace[]>();
for (const run of findAll(document, ".run")) {
  const trace = traces[Number(run.dataset.trace)];
  const test = run.closest("details");
  if (!trace || !test) continue;
  // A folded test has no layout to scroll, and may never be opened.
  if (test.open) startStepper(run, trace);
  else test.addEventListener("toggle", () => startStepper(run, trace), { once: true });
}
