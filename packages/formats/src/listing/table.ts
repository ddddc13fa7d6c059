import { commonest } from "@asmgrade/base";
import { wordBits } from "../image.ts";
import { hasDateOrTime, isPlainCount, shapeOf } from "../typed/index.ts";
import { isFullWidth, type Line, type RowRules, readLine, rivalIn } from "./row.ts";

export interface Table {
  lines: Line[];
  rules: RowRules;
}

/** How well a reading suits the program: rows at its addresses, each with one word. It does not look at their values. */
function fitOf({ lines, rules }: Table): number {
  let fit = 0;
  for (const { row, quotation } of lines) {
    if (!row) continue;
    const isBesideNoCode = quotation && !quotation.emits && !quotation.isLabel;
    fit += isBesideNoCode ? -1 : Number(rules.isKnown(row.at)) + Number(!rivalIn(row, rules));
  }
  return fit;
}

/** The whole table is read in one way: with line numbers or without, and with one radix and one order of columns. */
export function bestTable(texts: readonly string[], ways: readonly [RowRules, ...RowRules[]]): Table {
  let best: Table = { lines: [], rules: ways[0] };
  let bestFit = Number.NEGATIVE_INFINITY;
  for (const hasNumbers of ways[0].source ? [false, true] : [false]) {
    for (const rules of ways) {
      const table = { lines: texts.map((text) => readLine(text, rules, hasNumbers)), rules };
      const fit = fitOf(table);
      if (fit > bestFit) [best, bestFit] = [table, fit];
      if (fit > 0 && fit === 2 * table.lines.filter(({ row }) => row).length) return best;
    }
  }
  return best;
}

/** The punctuation that most rows have between address and word. */
export function usualShape(lines: readonly Line[]): string | undefined {
  return commonest(lines.flatMap(({ row }) => (row ? shapeOf(row.word) : [])));
}

/** Whether a row is one wherever it stands. */
function isSure({ row, quotation, words }: Line, text: string, shape: string | undefined, rules: RowRules): boolean {
  if (!row) return false;
  if (quotation && !quotation.isLabel) return true;
  const [isAlike, isKnown] = [shapeOf(row.word) === shape, rules.isKnown(row.at)];
  if (isAlike && isKnown && (row.rest.length === 0 || row.digits.length > 2)) return true;
  const isCounts = words.length > 2 && words.every(isPlainCount);
  if (hasDateOrTime(text) || (!isAlike && (isCounts || row.at >= rules.geometry.size))) return false;
  if (isFullWidth(row.word, rules.geometry) || row.digits.length >= wordBits(rules.geometry) / 4) return true;
  return row.rest.length === 0 && row.address.text.length > 2 && (isAlike || isKnown || !isPlainCount(row.address));
}

/** Dates, page numbers and course codes are two numbers too, but they are not written as the table's rows are. */
export function withoutHeadings({ lines, rules }: Table, texts: readonly string[]): Table {
  const shape = usualShape(lines);
  const sure = lines.map((line, index) => isSure(line, texts[index] ?? "", shape, rules));
  const [first, last] = [sure.indexOf(true), sure.lastIndexOf(true)];
  const isRow = (index: number) => sure[index] || (index > first && index < last && !hasDateOrTime(texts[index] ?? ""));
  return { rules, lines: lines.map((line, index) => (!line.row || isRow(index) ? line : { ...line, row: undefined })) };
}
