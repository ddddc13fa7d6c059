import { stripVTControlCharacters } from "node:util";
import { eastAsianWidth } from "get-east-asian-width";
import picocolors from "picocolors";
import { printable } from "../common/text.ts";

export type Style = { colour: boolean };
export type Paint = ReturnType<typeof picocolors.createColors>;

/** `red`, `bold`, `dim` and the rest. Without colour, each returns its text as it is. */
export function paint(style: Style): Paint {
  return picocolors.createColors(style.colour);
}

const TAB_STOP = 8;
const NARROW_ONLY = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** The terminal cells that a printable line without tabs takes up. */
export function width(text: string): number {
  if (NARROW_ONLY.test(text)) return text.length;
  let cells = 0;
  for (const character of stripVTControlCharacters(text)) {
    if (!ZERO_WIDTH.test(character)) cells += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return cells;
}

/** A printable line with spaces for its tabs, so that it keeps its shape behind any margin. */
export function expandTabs(line: string): string {
  let cells = 0;
  return printable(line).replace(/([^\t]*)(\t|$)/g, (_, text: string, tab: string) => {
    cells += width(text);
    const spaces = tab ? TAB_STOP - (cells % TAB_STOP) : 0;
    cells += spaces;
    return text + " ".repeat(spaces);
  });
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** Somebody's text as printable lines. */
export function textLines(text: string): string[] {
  return printable(text).split("\n");
}

/** Aligns cells in columns. Those whose index is in `rightAligned` line up at their ends. */
export function columns(rows: readonly (readonly string[])[], rightAligned: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, width(cell));
  }
  const pad = (cell: string, index: number) => {
    const padding = " ".repeat((widths[index] ?? 0) - width(cell));
    return rightAligned.includes(index) ? padding + cell : cell + padding;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

/** Joins blocks of lines with a blank line between them. Empty blocks vanish. */
export function paragraphs(blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((block) => block.length > 0)
    .map((block) => `${block.join("\n")}\n`)
    .join("\n");
}
