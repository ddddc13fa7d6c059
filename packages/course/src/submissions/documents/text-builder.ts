import { plainSpacing } from "@asmgrade/base";
import { Refusal } from "../entry.ts";
import { LIMITS, MIB } from "../limits.ts";

/** What a word processor puts in place of what was typed. */
const AS_TYPED: Readonly<Record<string, string>> = {
  "‘": "'",
  "’": "'",
  "‚": "'",
  "“": '"',
  "”": '"',
  "„": '"',
  "—": "--",
  "…": "...",
  "\u00AD": "",
  "\u2028": "\n",
  "\u2029": "\n",
};
const REPLACED = new RegExp(`[${Object.keys(AS_TYPED).join("")}]`, "g");
/** More than Word allows. */
const WIDEST_ROW = 64;

/** A row's cells as they are seen: the first line of each, then the second, with a tab between cells. */
function sideBySide(cells: string[]): string {
  const columns = cells.map((cell) => cell.replace(/\n$/, "").split("\n"));
  if (columns.length > WIDEST_ROW) throw new Refusal(`has a table of more than ${WIDEST_ROW} columns.`);
  let text = "";
  for (let line = 0; columns.some(({ length }) => line < length); line++) {
    text += `${columns
      .map((column) => column[line] ?? "")
      .join("\t")
      .trimEnd()}\n`;
  }
  return text;
}

/** Collects a document's text in reading order. */
export class TextBuilder {
  private done = "";
  /** Since the last cell or row ended, or the table began. */
  private open = "";
  private cells: string[] = [];

  add(text: string): void {
    this.open += text;
    this.checkLength();
  }

  /** What was added so far stands outside any table. */
  endBody(): void {
    if (this.cells.length > 0) return;
    this.done += this.open;
    this.open = "";
  }

  endCell(): void {
    this.cells.push(this.open);
    this.open = "";
  }

  endRow(): void {
    this.done += sideBySide(this.cells);
    this.cells = [];
    this.checkLength();
  }

  text(): string {
    this.endRow();
    return plainSpacing((this.done + this.open).replace(REPLACED, (character) => AS_TYPED[character] ?? ""));
  }

  private checkLength(): void {
    if (this.done.length + this.open.length <= LIMITS.documentText) return;
    throw new Refusal(`holds more than ${LIMITS.documentText / MIB} MiB of text.`);
  }
}
