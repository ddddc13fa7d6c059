import { commonest, groupBy } from "@asmgrade/base";
import type { Doubts } from "../typed/doubts.ts";
import { hasDateOrTime, isPlainCount, lineSpan, numeralIn, shapeOf, type Word } from "../typed/index.ts";
import { type Pair, pairsIn, type SymbolRow, type TableRules, wordsOfLine } from "./pairs.ts";

type Entry = Pair & { index: number };

/** What a heading or a footer says before a number. */
const HEADING_WORDS = new Set(
  `assignment hw homework lab project exercise problem question task part pass phase sheet week quiz exam table figure
   page total count symbols labels entries student id uid unid sid number no nr roll login user group team section
   class course term semester fall spring summer winter autumn year date due time version attempt points score
   origin org start end entry length size`.split(/\s+/),
);

/** Tells the rows of a table from the lines around it that are a word and a number too. */
class Table {
  private readonly shape: string | undefined;
  private readonly widths: Set<number>;
  private readonly byName: Map<string, Entry[]>;
  private readonly rows: Entry[];

  constructor(
    entries: readonly Entry[],
    private readonly rules: TableRules,
  ) {
    const known = entries.filter(({ isKnown }) => isKnown);
    this.shape = commonest(known.map(({ written }) => shapeOf(written)));
    this.byName = groupBy(known, ({ name }) => name);
    this.rows = known.filter((entry, index) => !this.isTitle(entry, index === 0 || index === known.length - 1));
    this.widths = new Set(this.rows.map(({ written }) => written.text.length));
  }

  /** A heading may start with a word that is a symbol too: `Step 1`. Then the symbol has a row of its own. */
  private isTitle({ name, written, hasRemark }: Entry, isOutermost: boolean): boolean {
    const isRepeated = (this.byName.get(name)?.length ?? 0) > 1;
    const isUnlike = shapeOf(written) !== this.shape;
    return (
      isOutermost &&
      isRepeated &&
      isPlainCount(written) &&
      (written.text.length < 3 ? hasRemark || isUnlike : hasRemark && isUnlike)
    );
  }

  /** Undefined for a name that the program lacks and that could be either. */
  isRow(entry: Entry, text: string): boolean | undefined {
    if (entry.isKnown) return entry === this.rows[0] || entry === this.rows.at(-1) || this.isWithin(entry.index);
    const { name, value, written, hasRemark, index } = entry;
    const isAlike = shapeOf(written) === (this.shape ?? shapeOf(written));
    const isAsWide = this.widths.size === 0 || this.widths.has(written.text.length);
    const isHeading = HEADING_WORDS.has(name.toLowerCase()) || hasDateOrTime(text);
    const isSetApart = index < (this.rows[0]?.index ?? 0) - 1 || index > (this.rows.at(-1)?.index ?? index) + 1;
    const isAddress = this.rules.isKnown(value) && isAsWide && !(isPlainCount(written) && written.text.length < 3);
    if (isHeading) {
      if (!isAlike || !isAsWide || hasRemark) return false;
      return isAddress || (isSetApart || isPlainCount(written) ? false : undefined);
    }
    if (this.isWithin(index)) return true;
    if (isAddress) return isAlike || undefined;
    // A surname such as Dee is hex too, and an id is longer than any value.
    const isWord = !/\d/.test(written.text) && !(isAlike && isAsWide && !/[A-Z][a-z]/.test(written.text));
    if (isWord || (numeralIn(written)?.digits.length ?? 0) > this.rules.wordBits / 4 + 1) return false;
    if (!isPlainCount(written) || shapeOf(written) === "=") return hasRemark && !isAlike ? undefined : true;
    return isAlike && !isSetApart && !hasRemark ? undefined : false;
  }

  isWithin(index: number): boolean {
    return index >= (this.rows[0]?.index ?? index + 1) && index <= (this.rows.at(-1)?.index ?? index - 1);
  }
}

const isNumber = (word: Word) => /\d/.test(word.text) || (numeralIn(word)?.digits.length ?? 0) > 3;

/** Looks over the lines that are not rows, by their index. */
function doubtOthers(others: [number, Word[]][], rows: SymbolRow[], table: Table, rules: TableRules, doubts: Doubts) {
  const listed = new Map(rows.map(({ name, value }) => [name, value]));
  const lacksAny = rules.required.some((name) => !listed.has(name));
  for (const [index, words] of others) {
    const names = words.map(({ text }) => rules.symbolNamed(text)?.name);
    const missing = names.filter((name) => name !== undefined && !listed.has(name));
    const isUnread = missing.length > 2 || (missing.length > 0 && words.some(isNumber));
    const isBare = words.length > 0 && words.every((word) => isNumber(word) || /^or$/i.test(word.text));
    if (lacksAny && (isUnread || (isBare && (rows.length === 0 || table.isWithin(index))))) {
      doubts.note(index, "could not be read as a name and a value");
      continue;
    }
    const [again] = pairsIn(words.slice(Math.max(names.findIndex(Boolean), 0)), rules);
    const isOther = again?.isKnown && listed.get(again.name) !== again.value && /^0|^\w{3}/.test(again.written.text);
    const isLoose = isBare && table.isWithin(index) && words.some(({ text }) => text.length > 2) && words.length < 3;
    if ((isOther && !again.hasRemark) || isLoose) doubts.reject(index, "gives a further value outside any row");
  }
}

/** The rows of a table that a person typed. */
export function typedRows(texts: readonly string[], rules: TableRules, doubts: Doubts): SymbolRow[] {
  const lines = texts.map((text) => wordsOfLine(text, rules));
  const entries = lines.flatMap((words, index) => pairsIn(words, rules).map((pair) => ({ ...pair, index })));
  const table = new Table(entries, rules);
  const rows: SymbolRow[] = [];
  const others = new Map(lines.entries());
  for (const entry of entries) {
    const { name, value, index } = entry;
    const isRow = table.isRow(entry, texts[index] ?? "");
    if (isRow === false) continue;
    others.delete(index);
    rows.push({ name, value, span: lineSpan(texts[index] ?? "", index + 1) });
    if (isRow === undefined) doubts.note(index, "may be a heading, but was read as a symbol");
    else if (entry.hasRival && entry.isKnown) doubts.reject(index, "gives more than one value");
  }
  doubtOthers([...others], rows, table, rules, doubts);
  return rows;
}
