// The dashboard's script: sorts, searches and pages the table, and opens a student's panel.
import { find, findAll, pageData } from "../dom.ts";
import { PAGE_ROWS, type PackedFindings } from "./pack.ts";
import { renderPanel } from "./panel.ts";

interface Row {
  element: HTMLTableRowElement;
  /** The student's place in the page's data. */
  index: number;
  searchText?: string;
}

const body = find<HTMLTableSectionElement>(document, "#students tbody");
const search = find<HTMLInputElement>(document, "#search");
const showMore = find(document, "#more");
const panel = find<HTMLDialogElement>(document, "#panel");
const collator = new Intl.Collator(undefined, { numeric: true });

let rows: Row[] = [...body.rows].map((element, index) => ({ element, index }));
let findings: PackedFindings | undefined;

/** So that "jose" finds "José". */
function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

function cellText({ element }: Row, column: number): string {
  return element.cells[column]?.textContent.trim() ?? "";
}

function matches(row: Row, words: readonly string[]): boolean {
  row.searchText ??= folded(`${cellText(row, 0)} ${cellText(row, 3)} ${row.element.dataset.keywords}`);
  return words.every((word) => row.searchText?.includes(word));
}

function show(limit = PAGE_ROWS): void {
  const words = folded(search.value).split(/\s+/).filter(Boolean);
  const found = words.length > 0 ? rows.filter((row) => matches(row, words)) : rows;
  body.replaceChildren();
  for (const { element } of found.slice(0, limit)) {
    element.hidden = false;
    body.append(element);
  }
  showMore.hidden = found.length <= limit;
  const count = found.length === rows.length ? `${rows.length}` : `${found.length} found`;
  find(document, "#shown").textContent = `Showing ${body.rows.length} of ${count}`;
}

/** A cell with no number, such as a grader error's, sorts below zero. */
function leadingNumber(text: string): number {
  const value = Number.parseFloat(text);
  return Number.isNaN(value) ? -1 : value;
}

function sortBy(header: HTMLTableCellElement): void {
  const direction = header.ariaSort === "ascending" ? -1 : 1;
  for (const other of findAll(document, "#students [aria-sort]")) other.ariaSort = null;
  header.ariaSort = direction > 0 ? "ascending" : "descending";
  const compare = header.classList.contains("points")
    ? (a: string, b: string) => leadingNumber(a) - leadingNumber(b)
    : collator.compare;
  rows = rows
    .map((row) => ({ row, key: cellText(row, header.cellIndex) }))
    .sort((a, b) => direction * compare(a.key, b.key))
    .map(({ row }) => row);
  show();
}

function openPanel(row: Row): void {
  findings ??= pageData<PackedFindings>();
  find(panel, "h2").textContent = `${cellText(row, 0)}: ${cellText(row, 1)}`;
  find(panel, ".stack").innerHTML = renderPanel(findings, row.index);
  panel.showModal();
}

for (const header of findAll<HTMLTableCellElement>(document, "#students thead th")) {
  header.querySelector("button")?.addEventListener("click", () => sortBy(header));
}
for (const button of findAll(document, "[data-search]")) {
  button.addEventListener("click", () => {
    search.value = button.dataset.search ?? "";
    show();
    search.focus();
  });
}
body.addEventListener("click", ({ target }) => {
  const element = target instanceof HTMLButtonElement && target.closest("tr");
  const row = rows.find((candidate) => candidate.element === element);
  if (row) openPanel(row);
});
search.addEventListener("input", () => show());
showMore.addEventListener("click", () => show(body.rows.length + 5 * PAGE_ROWS));
find(panel, "button").addEventListener("click", () => panel.close());
addEventListener("beforeprint", () => show(rows.length));
addEventListener("afterprint", () => show());
show();
