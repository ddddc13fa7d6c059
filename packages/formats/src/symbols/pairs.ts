import { type Span, unsigned } from "@asmgrade/base";
import type { SourceIndex } from "../listing/source.ts";
import {
  isColumnTitle,
  isCommentLine,
  isNegative,
  isPlainCount,
  type Numeral,
  numeralIn,
  startsComment,
  undressed,
  type Word,
  wordsIn,
} from "../typed/index.ts";

/** A line of a table, or one of several pairs on it. */
export interface SymbolRow {
  name: string;
  value: number;
  span: Span;
}

export function numberOf({ digits, isMarked }: Numeral, radix: 10 | 16, isNegative: boolean): number | undefined {
  const magnitude = radix === 16 || isMarked ? Number.parseInt(digits, 16) : Number(/^\d+$/.exec(digits)?.[0]);
  if (!Number.isSafeInteger(magnitude)) return undefined;
  return isNegative ? 0 - magnitude : magnitude;
}

export interface TableRules {
  radix: 10 | 16;
  wordBits: number;
  source: SourceIndex;
  /** The program's symbol that a word names, in whatever case, with the lines that define it. */
  symbolNamed(word: string): { name: string; lines: readonly number[] } | undefined;
  /** Whether the program has a statement at this address, or a symbol of this value. */
  isKnown(value: number): boolean;
  /** The names that the table must hold. */
  required: readonly string[];
}

/** A name with its value, which may still turn out to be a heading such as `Homework 1`. */
export interface Pair {
  name: string;
  isKnown: boolean;
  value: number;
  /** The value as it is written. */
  written: Word;
  /** Another value is offered too. */
  hasRival: boolean;
  /** Words follow the value. */
  hasRemark: boolean;
}

/** What else a table may have between a name and its value. */
const KINDS = /^(?:r|rel|relative|abs|absolute|const|constant)$/i;

/** The value that the others only restate: `FFFF (-1)`, `320 = 0x140`. */
function agreedValue(numbers: readonly Word[], { radix, wordBits }: TableRules): number | undefined {
  const read = (word: Word, base: 10 | 16) => {
    if (word.text.length === wordBits && /^[01]+$/.test(word.text)) return Number.parseInt(word.text, 2);
    const numeral = numeralIn(word);
    return numeral && numberOf(numeral, base, isNegative(word));
  };
  const readings = (word: Word) => {
    const binary = /^(?:0b)?([01]{8,})$/.exec(word.text)?.[1];
    const values = [read(word, 10), read(word, 16), binary ? Number.parseInt(binary, 2) : undefined];
    return values.flatMap((value) => (value === undefined ? [] : unsigned(value, wordBits)));
  };
  return numbers
    .map((word) => read(word, radix))
    .find(
      (value) => value !== undefined && numbers.every((word) => readings(word).includes(unsigned(value, wordBits))),
    );
}

/** `words` starts with the value. */
function pairOf(name: Word, words: readonly Word[], rules: TableRules): Pair | undefined {
  const symbol = rules.symbolNamed(name.text);
  // In a remark, only what could not be a count is a value.
  const isValue = (word: Word, index: number) => {
    const before = words[index - 1];
    if (!numeralIn(word) || !before) return numeralIn(word) !== undefined;
    if (/^or$/i.test(before.text)) return true;
    return /\d|^\w{4}/.test(word.text) && (word.text.length > 2 || numeralIn(before) !== undefined);
  };
  const all = words.filter(isValue);
  const besideLine = all.filter(({ text }) => !symbol?.lines.some((line) => text === String(line)));
  const isHedged = words.some(({ text, gap }, index) => /^or$/i.test(text) || (index > 0 && /[/?]/.test(gap)));
  const numbers = besideLine.length > 0 && !isHedged ? besideLine : all;
  const [written] = numbers;
  const numeral = written && numeralIn(written);
  const first = numeral && numberOf(numeral, rules.radix, isNegative(written));
  const agreed = agreedValue(numbers.slice(0, 8), rules);
  const value = agreed ?? first;
  if (!written || value === undefined || words[0] !== all[0]) return undefined;
  return {
    name: symbol?.name ?? name.text,
    isKnown: symbol !== undefined,
    value,
    written,
    hasRival: agreed === undefined || numbers.length > 8,
    hasRemark: words.length > all.length,
  };
}

/** A table may show the statement beside its label, and a statement's numbers are not the label's value. */
function withoutStatement(words: Word[], text: string, { source, symbolNamed }: TableRules): Word[] {
  const quotation = source.quotationsIn(text).find(({ isLabel }) => !isLabel);
  if (!quotation) return words;
  const quoted = words.filter(({ column }) => column > quotation.from && column <= quotation.to);
  const statement = quoted.filter(
    (word, index) => index > 0 || !symbolNamed(word.text) || word !== words.find(({ text }) => symbolNamed(text)),
  );
  return statement.every(numeralIn) ? words : words.filter((word) => !statement.includes(word));
}

/** A line's words, up to its comment. A `;` before any value is a spreadsheet's separator. */
export function wordsOfLine(line: string, rules: TableRules): Word[] {
  if (isCommentLine(line)) return [];
  const text = undressed(line).replaceAll("\\_", "_");
  const words = wordsIn(text);
  const comment = words.findIndex((word, index) => index > 1 && startsComment(word));
  return withoutStatement(comment < 0 ? words : words.slice(0, comment), text, rules);
}

/** The pairs on a line: mostly one, with the name first. */
export function pairsIn(line: readonly Word[], rules: TableRules): Pair[] {
  const isSymbol = ({ text }: Word) => rules.symbolNamed(text) !== undefined;
  const isTitle = (word: Word | undefined) => word && (isColumnTitle(word) || KINDS.test(word.text));
  // With no other name on the line, a word such as VALUE is the name.
  const isName = (word: Word) => isSymbol(word) || (!isTitle(word) && !numeralIn(word));
  const lone = line.some(isName) ? undefined : line.find(isTitle);
  const words = line.filter((word) => isSymbol(word) || word === lone || !isTitle(word));
  const isNumber = (word: Word, index: number) =>
    /^\d|^\$/.test(word.text) || (numeralIn(word) && isSymbol(words[index + 1] ?? word));
  const start = words.findIndex((word, index) => isSymbol(word) || !isNumber(word, index));
  const name = words[start];
  if (!name || (!isSymbol(name) && /^or$/i.test(name.text))) return [];
  if (!isSymbol(name) && start > 0 && (numeralIn(name) || (/^0\w{3}/.test(words[0]?.text ?? "") && words.length > 2)))
    return [];
  const after = words.slice(start + 1);
  const before = words[start - 1];
  const isValueFirst = before && words.slice(0, start - 1).every(isPlainCount);
  if (isValueFirst && !after.some((word) => /\d/.test(word.text)) && !(after[0] && numeralIn(after[0]))) {
    // A bullet before a leading value is no minus sign.
    const value = { ...before, gap: /^\s*-$/.test(before.gap) ? " -" : "" };
    const pair = pairOf(name, [value], rules);
    return pair ? [pair] : [];
  }
  const next = after.findIndex((word, index) => index > 0 && isSymbol(word) && numeralIn(after[index + 1] ?? name));
  const end = next < 0 || next === after.length - 1 ? after.length : next;
  const pair = pairOf(name, after.slice(0, end), rules);
  return pair ? [pair, ...(pair.isKnown ? pairsIn(after.slice(end), rules) : [])] : [];
}
