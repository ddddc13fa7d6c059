import type { Doubts } from "../typed/doubts.ts";
import { isPlainCount, numeralIn, shapeOf, type Word } from "../typed/index.ts";
import { isFullWidth, type Line, type RowRules } from "./row.ts";
import { type Table, usualShape } from "./table.ts";

const hexOf = (word: Word) => Number.parseInt(numeralIn(word)?.digits ?? "", 16);

/** The words that look like an address or code, well typed or not: `O14O`, `F28A`. */
function numbersIn({ words }: Line): Word[] {
  return words.filter((word) =>
    /\d/.test(word.text) ? /^\w{3,32}$/.test(word.text) : /^\w{4}$/.test(numeralIn(word)?.digits ?? ""),
  );
}

/** Whether a line that is no row offers another word for a row: `or 0142: D305`, or a bare word within the table. */
function offersWord(line: Line, listed: ReadonlyMap<number, number>, isWithin: boolean, rules: RowRules): boolean {
  const word = line.words.findLast((each) => isFullWidth(each, rules.geometry));
  if (!word || line.isComment || rules.isKnown(hexOf(word)) || line.quotation?.isLabel === false) return false;
  const address = line.words[line.words.indexOf(word) - 1];
  const earlier = address && address.text.length > 2 ? listed.get(hexOf(address)) : undefined;
  if (earlier !== undefined) return earlier !== hexOf(word);
  return isWithin && line.words.every((other) => other === word || /^or$/i.test(other.text));
}

/** Whether a line that is no row may be meant as one. An address by itself is a row that is not yet filled in. */
function mayBeRow(line: Line, isWithin: boolean, { isKnown }: RowRules): boolean {
  const [first, second] = numbersIn(line);
  if (!first || line.quotation?.emits === false) return false;
  if (line.isComment) return first === line.words[0] && second !== undefined && isKnown(hexOf(first));
  if (line.words.length === 1) return !isKnown(hexOf(first)) && (isWithin || line.quotation !== undefined);
  if (isWithin || isKnown(hexOf(first))) return true;
  return second !== undefined && (isKnown(hexOf(second)) || (line.words.length === 2 && /[a-z]/i.test(second.text)));
}

/** Addresses that would nearly all be the program's in the other base are a misunderstanding, not a run of slips. */
function doubtRadix({ lines, rules: { radix, isKnown } }: Table, doubts: Doubts): void {
  const rows = lines.flatMap(({ row }) => row ?? []);
  const fitting = (base: number) => rows.filter(({ address }) => isKnown(Number.parseInt(address.text, base))).length;
  const stray = lines.findIndex(({ row }) => row && !isKnown(row.at));
  if (stray >= 0 && fitting(radix === 16 ? 10 : 16) > Math.max(fitting(radix), 0.9 * rows.length)) {
    doubts.note(stray, "seems to have its address in another base");
  }
}

/** Looks over a typed table once its rows are read. `isShort` says that it has fewer words than the program. */
export function doubtTable(table: Table, isShort: boolean, doubts: Doubts): void {
  const { lines, rules } = table;
  const listed = new Map(lines.flatMap(({ row }) => (row ? [[row.at, Number.parseInt(row.digits, 16)]] : [])));
  const [first, last] = [lines.findIndex(({ row }) => row), lines.findLastIndex(({ row }) => row)];
  const shape = usualShape(lines);
  doubtRadix(table, doubts);
  for (const [index, line] of lines.entries()) {
    const isWithin = first < 0 || (index > first && index < last);
    const { row } = line;
    if (row) {
      const isUnlike = isPlainCount(row.address) && shapeOf(row.word) !== shape && !rules.isKnown(row.at);
      if (isUnlike && !isWithin) doubts.note(index, "may be a heading, but was read as a row");
    } else if (isShort && mayBeRow(line, isWithin, rules)) {
      doubts.note(index, "could not be read as an address and a word");
    } else if (offersWord(line, listed, isWithin, rules)) doubts.reject(index, "gives a further word outside any row");
  }
}
