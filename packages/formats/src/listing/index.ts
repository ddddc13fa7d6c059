import { DiagnosticList, type Reading, readLines } from "../codec.ts";
import { type Diagnostic, quoted, type Span } from "../diagnostic.ts";
import { type Geometry, wordBits } from "../image.ts";
import { lineSpan, numeralIn, type Word } from "../typed/index.ts";
import { hasFixedWords, isFullWidth, type Line, type Row, type RowRules, rivalIn } from "./row.ts";
import { ListedSections, type SectionPlan } from "./sections.ts";
import type { SourceIndex } from "./source.ts";
import { bestTable, numbersIn, withoutHeadings } from "./table.ts";

export { type ListedLine, SourceIndex } from "./source.ts";

/** What is known of the program that is listed. It holds none of its code. */
export interface ListedProgram {
  source: SourceIndex;
  sections: readonly SectionPlan[];
  /** The addresses of its statements, and the values of its symbols. */
  values: ReadonlySet<number>;
}

export interface ListingStyle {
  /** Of the addresses. Of several, the one that suits the table best is used. */
  radixes?: readonly [10 | 16, ...(10 | 16)[]];
  /** A person typed it, so headings may occur, and a row that offers two values is an error. */
  typed?: boolean;
  program?: ListedProgram;
}

export interface ListingReading extends Reading {
  /** The lines that may be answers, but could not be read for sure. */
  doubts: Diagnostic[];
}

const FORM = "write one row for each word: its address, a colon and the word in hex";

function unitsOf({ digits }: Row, span: Span, { geometry, typed }: RowRules, diagnostics: DiagnosticList): number[] {
  const width = geometry.unitBits / 4;
  const wordWidth = wordBits(geometry) / 4;
  const whole = digits.padStart(typed && hasFixedWords(geometry) ? wordWidth : width, "0");
  if (whole.length % width === 0 && (geometry.unitsPerWord > 1 || whole.length === width)) {
    return (whole.match(new RegExp(`.{${width}}`, "g")) ?? []).map((unit) => Number.parseInt(unit, 16));
  }
  diagnostics.error(span, `${quoted(digits)} has ${digits.length} hex digits; a word has ${wordWidth}`);
  return [];
}

const hexOf = (word: Word) => Number.parseInt(numeralIn(word)?.digits ?? "", 16);

/** Whether a line that is no row offers another word for a row: `or 0142: D305`, or a bare word within the table. */
function offersWord(line: Line, listed: ReadonlyMap<number, number>, isWithin: boolean, rules: RowRules): boolean {
  const numbers = line.words.filter((word) => numeralIn(word) && isFullWidth(word, rules.geometry));
  const word = numbers.at(-1);
  if (!word || rules.isKnown(hexOf(word)) || (line.quotation && !line.quotation.isLabel)) return false;
  const address = line.words[line.words.indexOf(word) - 1];
  const earlier = address && address.text.length > 2 ? listed.get(hexOf(address)) : undefined;
  if (earlier !== undefined) return earlier !== hexOf(word);
  return isWithin && line.words.every((other) => other === word || /^or$/i.test(other.text));
}

/** Whether a line that is no row may be meant as one. An address by itself is a row that is not yet filled in. */
function mayBeRow(line: Line, isWithin: boolean, { isKnown }: RowRules): boolean {
  const [first, second] = numbersIn(line);
  if (!first || line.quotation?.emits === false) return false;
  if (line.words.length === 1) return !isKnown(hexOf(first)) && (isWithin || line.quotation !== undefined);
  if (isWithin || isKnown(hexOf(first))) return true;
  return second !== undefined && (isKnown(hexOf(second)) || (line.words.length === 2 && /[a-z]/i.test(second.text)));
}

/** The address and word pairs of a listing, with a module for each section. Any other line is source or a heading. */
export function readListing(bytes: Uint8Array, geometry: Geometry, style: ListingStyle = {}): ListingReading {
  const { radixes: [radix, ...others] = [16], typed = false, program } = style;
  const [diagnostics, doubts] = [new DiagnosticList(), new DiagnosticList()];
  const texts = readLines(bytes, diagnostics) ?? [];
  const isKnown = (value: number) => program?.values.has(value) ?? true;
  const way: RowRules = { geometry, radix, typed, source: program?.source, isKnown };
  const table = bestTable(texts, [way, ...others.map((other) => ({ ...way, radix: other }))]);
  const { rules } = table;
  const lines = typed ? withoutHeadings(table, texts) : table.lines;
  const spanAt = (index: number) => lineSpan(texts[index] ?? "", index + 1);
  const doubt = (index: number, problem: string, costs: boolean) => {
    const message = `${quoted(texts[index]?.trim().replace(/\s+/g, " ") ?? "")} ${problem}`;
    for (const list of costs ? [doubts, diagnostics] : [doubts]) list.error(spanAt(index), message, FORM);
  };

  const sections = new ListedSections(program?.sections ?? []);
  let unlisted = program?.sections.flat().reduce((sum, { size }) => sum + size, 0) ?? 0;
  for (const [index, { row }] of lines.entries()) {
    if (diagnostics.isFull) break;
    if (!row) continue;
    const span = { line: index + 1, column: row.address.column, length: row.address.text.length };
    const units = unitsOf(row, span, rules, diagnostics);
    if (row.at + Math.max(units.length, 1) > geometry.size) {
      diagnostics.error(span, `${quoted(row.address.text)} is not an address in memory`);
    } else if (units.length > 0) {
      unlisted -= units.length;
      const earlier = sections.add({ at: row.at, units }, index + 1);
      if (earlier)
        diagnostics.error(span, `this address is already listed on line ${earlier}`, "give each address one row");
      else if (typed && rivalIn(row, rules)) doubt(index, "gives more than one word for its address", true);
    }
  }

  const listed = new Map(lines.flatMap(({ row }) => (row ? [[row.at, Number.parseInt(row.digits, 16)]] : [])));
  const [first, last] = [lines.findIndex(({ row }) => row), lines.findLastIndex(({ row }) => row)];
  for (const [index, line] of typed ? lines.entries() : []) {
    if (line.row) continue;
    const isWithin = first < 0 || (index > first && index < last);
    if (unlisted > 0 && mayBeRow(line, isWithin, rules))
      doubt(index, "could not be read as an address and a word", false);
    else if (offersWord(line, listed, isWithin, rules)) doubt(index, "gives a further word outside any row", true);
  }
  return { object: { modules: sections.modules() }, diagnostics: diagnostics.sorted(), doubts: doubts.sorted() };
}
