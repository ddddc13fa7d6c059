import { commonest, hasDateOrTime, numeralIn, shapeOf, type Word } from "../typed/index.ts";
import { isFullWidth, type Line, type RowRules, readLine, rivalIn } from "./row.ts";

export interface Table {
  lines: Line[];
  rules: RowRules;
}

/** How well a reading suits the program: rows at its addresses, each with one word. It does not look at their values. */
function fitOf({ lines, rules }: Table): number {
  return lines.reduce(
    (fit, { row }) => fit + (row ? Number(rules.isKnown(row.at)) + Number(!rivalIn(row, rules)) : 0),
    0,
  );
}

/** The whole table is read in one way: with line numbers or without, and with its addresses in one radix. */
export function bestTable(texts: readonly string[], ways: readonly [RowRules, ...RowRules[]]): Table {
  let best: Table = { lines: [], rules: ways[0] };
  let bestFit = -1;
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

/** Dates, page numbers and course codes are two numbers too, but they are not written as the table's rows are. */
export function withoutHeadings({ lines, rules }: Table, texts: readonly string[]): Line[] {
  const shape = commonest(lines.flatMap(({ row }) => (row ? shapeOf(row.word) : [])));
  const isSure = lines.map(({ row, quotation }, index) => {
    if (!row) return false;
    if (quotation && !quotation.isLabel) return true;
    const isAlike = shapeOf(row.word) === shape;
    if (hasDateOrTime(texts[index] ?? "") && !(isAlike && rules.isKnown(row.at))) return false;
    if (isFullWidth(row.word, rules.geometry)) return true;
    return isAlike && row.rest.length === 0 && (rules.isKnown(row.at) || row.address.text.length > 2);
  });
  const [first, last] = [isSure.indexOf(true), isSure.lastIndexOf(true)];
  const isRow = (index: number) =>
    isSure[index] || (index > first && index < last && !hasDateOrTime(texts[index] ?? ""));
  return lines.map((line, index) => (isRow(index) ? line : { ...line, row: undefined }));
}

/** The words that look like an address or code, well typed or not: `O14O`, `F28A`. */
export function numbersIn({ words }: Line): Word[] {
  return words.filter((word) =>
    /\d/.test(word.text) ? /^\w{3,32}$/.test(word.text) : /^\w{4}$/.test(numeralIn(word)?.digits ?? ""),
  );
}
