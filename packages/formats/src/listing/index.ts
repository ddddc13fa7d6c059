import { type Diagnostic, DiagnosticList, sumOf } from "@asmgrade/base";
import { type Reading, readLines } from "../codec.ts";
import { type Geometry, inWrittenOrder, wordBits } from "../image.ts";
import { Doubts } from "../typed/doubts.ts";
import { radixName } from "../typed/index.ts";
import { doubtTable } from "./doubts.ts";
import { hasFixedWords, type Row, type RowRules, rivalIn } from "./row.ts";
import { ListedSections, type SectionPlan } from "./sections.ts";
import type { SourceIndex } from "./source.ts";
import { bestTable, withoutHeadings } from "./table.ts";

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

/** The units of a row, or what is wrong with it. */
function unitsOf({ at, digits }: Row, { geometry, typed }: RowRules): number[] | string {
  const width = geometry.unitBits / 4;
  const wordWidth = wordBits(geometry) / 4;
  const isPadded = typed && hasFixedWords(geometry);
  const whole = isPadded ? digits.replace(/^0+/, "").padStart(wordWidth, "0") : digits.padStart(width, "0");
  if (whole.length % width !== 0 || (whole.length > wordWidth && (isPadded || geometry.unitsPerWord === 1))) {
    return `has code of ${digits.length} hex digits, where a word has ${wordWidth}`;
  }
  const units = (whole.match(new RegExp(`.{${width}}`, "g")) ?? []).map((unit) => Number.parseInt(unit, 16));
  return at + units.length > geometry.size ? "has an address that is not in memory" : inWrittenOrder(units, geometry);
}

/** The address and word pairs of a listing, with a module for each section. Any other line is source or a heading. */
export function readListing(bytes: Uint8Array, geometry: Geometry, style: ListingStyle = {}): ListingReading {
  const { radixes: [radix, ...others] = [16], typed = false, program } = style;
  const diagnostics = new DiagnosticList();
  const texts = readLines(bytes, diagnostics) ?? [];
  const isKnown = (value: number) => program?.values.has(value) ?? true;
  const way: RowRules = { geometry, radix, typed, source: program?.source, isKnown };
  const otherWays = [
    ...others.map((other) => ({ ...way, radix: other })),
    ...(typed ? [{ ...way, isSwapped: true }] : []),
  ];
  const table = withoutHeadings(bestTable(texts, [way, ...otherWays]), texts);
  const form = `write one row for each word: its address in ${radixName(table.rules.radix)}, a colon and the word in hex`;
  const doubts = new Doubts(texts, form, diagnostics);

  const sections = new ListedSections(program?.sections ?? []);
  let unlisted = sumOf(program?.sections.flat() ?? [], ({ size }) => size);
  for (const [index, { row }] of table.lines.entries()) {
    if (diagnostics.isFull) break;
    if (!row) continue;
    const units = unitsOf(row, table.rules);
    if (typeof units === "string") {
      doubts.reject(index, units);
      continue;
    }
    unlisted -= units.length;
    const earlier = sections.add({ at: row.at, units }, index + 1);
    if (earlier) {
      const span = { line: index + 1, column: row.address.column, length: row.address.text.length };
      const message = `this address is already listed on line ${earlier}`;
      diagnostics.error(span, "overlap", message, "give each address one row");
    } else if (typed && rivalIn(row, table.rules)) doubts.reject(index, "gives more than one word for its address");
  }
  if (typed) doubtTable(table, unlisted > 0, doubts);
  return { object: { modules: sections.modules() }, diagnostics: diagnostics.sorted(), doubts: doubts.sorted() };
}
