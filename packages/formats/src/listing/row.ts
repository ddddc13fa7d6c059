import { hex, signed } from "@asmgrade/base";
import { addressDigits, type Geometry, wordBits } from "../image.ts";
import {
  isColumnTitle,
  isCommentLine,
  isNegative,
  isPlainCount,
  numeralIn,
  startsComment,
  undressed,
  type Word,
  wordsIn,
} from "../typed/index.ts";
import type { Quotation, SourceIndex } from "./source.ts";

export interface RowRules {
  geometry: Geometry;
  /** Of the addresses. */
  radix: 10 | 16;
  typed: boolean;
  /** The column of words comes before that of addresses. */
  isSwapped?: boolean;
  source: SourceIndex | undefined;
  /** Whether the program has a statement at this address, or a symbol of this value. */
  isKnown(value: number): boolean;
}

export interface Row {
  at: number;
  /** Hex. */
  digits: string;
  address: Word;
  word: Word;
  /** What follows the word, less the source and any comment. */
  rest: Word[];
}

export interface Line {
  row?: Row;
  /** All its words that are not source. */
  words: Word[];
  quotation?: Quotation;
  isComment?: boolean;
}

/** A wider gap after the address is an empty code column, as on a row that only reserves space. */
const WIDEST_GAP = 12;

/** Whether every statement is whole words, so that a short word can only lack its leading zeros. */
export function hasFixedWords(geometry: Geometry): boolean {
  return geometry.unitsPerWord === 1 || wordBits(geometry) === 32;
}

/** Whether a number has as many hex digits as code has, which no count or page number does. */
export function isFullWidth(word: Word, geometry: Geometry): boolean {
  const { digits = "", isMarked = false } = numeralIn(word) ?? {};
  return isMarked || digits.length === wordBits(geometry) / 4;
}

function addressIn(word: Word, { geometry, radix }: RowRules): number | undefined {
  const { digits, isMarked } = numeralIn(word) ?? {};
  if (digits === undefined) return undefined;
  if (radix === 10 && !isMarked) return /^\d+$/.test(digits) ? Number(digits) : undefined;
  // `A1: add` is a label, not an address.
  const isAddress = isMarked || /^\d/.test(digits) || digits.length >= addressDigits(geometry);
  return isAddress ? Number.parseInt(digits, 16) : undefined;
}

/** The digits of the words from the first on, for as long as only blanks or a table's borders part them. */
function groupsOf(words: readonly Word[]): string[] {
  const end = words.findIndex((word, index) => !numeralIn(word) || (index > 0 && !/^[\s|,"`*]*$/.test(word.gap)));
  return words.slice(0, end < 0 ? undefined : end).map((word) => numeralIn(word)?.digits ?? "");
}

/** How many of the first groups make exactly `length` digits. */
function groupsIn(groups: readonly string[], length: number): number {
  let total = 0;
  for (const [index, group] of groups.entries()) {
    total += group.length;
    if (total === length) return index + 1;
  }
  return 0;
}

/** The code that the words start with, and how many of them it takes: people type `F1 80` and `1111 0001`. */
function codeIn(words: readonly Word[], { geometry, typed }: RowRules): { digits: string; count: number } | undefined {
  const bits = wordBits(geometry);
  const groups = groupsOf(words);
  const [first] = groups;
  if (first === undefined) return undefined;
  const bitGroups =
    first.length === bits / 4 && !hasFixedWords(geometry) ? [] : groups.with(0, first.replace(/^0b/, ""));
  const binary = bitGroups.slice(0, groupsIn(bitGroups, bits));
  if (/^[01]+$/.test(binary.join("")))
    return { digits: hex(Number.parseInt(binary.join(""), 2), bits / 4), count: binary.length };

  const parts = groups.slice(0, groupsIn(groups, bits / 4));
  const isEven = parts.every(({ length }) => length === first.length) || parts.every(({ length }) => length <= 2);
  if (hasFixedWords(geometry) && parts.length > 0 && isEven) return { digits: parts.join(""), count: parts.length };
  if (!hasFixedWords(geometry) && first.length % 2 === 0) {
    const isBytes = (group: string) => (typed ? /^(..)+$/.test(group) : group.length === first.length);
    const end = groups.findIndex((group, index) => index > 0 && !(isBytes(group) && /\d|^..$|^f+$/i.test(group)));
    const bytes = groups.slice(0, end < 0 ? undefined : end);
    return { digits: bytes.join(""), count: bytes.length };
  }
  // A mnemonic such as `add` is not a short word.
  const isNumber = /\d/.test(first) || first.length >= bits / 4 || words[0]?.text !== first;
  return isNumber ? { digits: first, count: 1 } : undefined;
}

function swapped([first, second, ...others]: readonly Word[]): Word[] {
  return first && second ? [second, { ...first, gap: second.gap }, ...others] : [];
}

function rowOf(typed: readonly Word[], rules: RowRules, isQuoted: boolean): Row | undefined {
  const words = rules.isSwapped ? swapped(typed) : typed;
  const [address, word] = words;
  const at = address && addressIn(address, rules);
  if (!address || !word || at === undefined || isNegative(word)) return undefined;
  // A dot may start a comment or part a date, but it may also lead from one column to the next.
  if (/[/.]/.test(word.gap) && !(rules.typed && isFullWidth(word, rules.geometry))) return undefined;
  const code = codeIn(words.slice(1), rules);
  if (!code) return undefined;
  const rest = words.slice(1 + code.count);
  if (!isQuoted && !rules.typed && word.gap.length > WIDEST_GAP && rest.length > 0) return undefined;
  const comment = rest.findIndex(startsComment);
  return { at, digits: code.digits, address, word, rest: comment < 0 ? rest : rest.slice(0, comment) };
}

/** A row's words before and after its source. Those after count only when no remark or comment comes first. */
function wordsAround(text: string, quotation: Quotation | undefined): Word[] {
  const isData = (word: Word) => !isColumnTitle(word);
  const before = wordsIn(text, 0, quotation?.from).filter(isData);
  if (!quotation) return before;
  const after = wordsIn(text, quotation.to).filter(isData);
  const lastEnd = (before.at(-1)?.column ?? 1) + (before.at(-1)?.text.length ?? 0) - 1;
  const isInComment = before.length > 1 && /\s;|;\s|#|\/\//.test(text.slice(lastEnd, quotation.from));
  const [next, ...others] = after;
  if (!next || isInComment) return before;
  const hasSemicolons = /\w"?;"?$/.test(text.slice(0, quotation.from));
  const comment = after.findIndex((word, index) => startsComment(word) && !(hasSemicolons && index === 0));
  // What follows the source is never a further group of the word before it.
  const parted = [{ ...next, gap: isNegative(next) ? "=-" : "=" }, ...others];
  return [...before, ...(comment < 0 ? parted : parted.slice(0, comment))];
}

function numbered(words: readonly Word[], rules: RowRules, isQuoted: boolean, hasNumbers: boolean): Row | undefined {
  const [first, ...others] = words;
  const row = rowOf(words, rules, isQuoted);
  if (!first || !/^\d+$/.test(first.text)) return row;
  const after = rowOf(others, rules, isQuoted);
  // A word with no source line of its own may have no number either.
  if (hasNumbers) return after ?? (isQuoted && isPlainCount(first) ? undefined : row);
  return after && isPlainCount(first) && rules.isKnown(after.at) && !(row && rules.isKnown(row.at)) ? after : row;
}

/** `hasNumbers` says that the table's first column holds line numbers. */
export function readLine(line: string, rules: RowRules, hasNumbers: boolean): Line {
  if (isCommentLine(line)) return { words: wordsIn(line), isComment: true };
  const text = rules.typed ? undressed(line) : line;
  const quotations = rules.source?.quotationsIn(text) ?? [];
  let longest: Line | undefined;
  // A line that emits has code, so what seems to be its label may be that code.
  for (const quotation of [...quotations.slice(0, 3), undefined]) {
    const words = wordsAround(text, quotation);
    const read = { words, quotation, row: numbered(words, rules, quotation !== undefined, hasNumbers) };
    longest ??= read;
    const isWholeRow = quotation?.isLabel && !/\w/.test(text.slice(quotation.to));
    const isLabelled = longest.quotation?.isLabel && longest.quotation.from + 1 === read.row?.address.column;
    if (read.row && (!isLabelled || rules.isKnown(read.row.at))) return read;
    if (quotation && !quotation.emits && !isWholeRow) break;
  }
  return longest ?? { words: [] };
}

/** A second value that the row offers. The same word in another base, or an address in a remark, is none. */
export function rivalIn({ digits, rest }: Row, rules: RowRules): Word | undefined {
  const value = Number.parseInt(digits, 16);
  for (let index = 0, word = rest[0]; word; word = rest[++index]) {
    const again = codeIn(rest.slice(index, index + 32), rules);
    if (again && Number.parseInt(again.digits, 16) === value) {
      index += again.count - 1;
      continue;
    }
    const written = numeralIn(word)?.digits;
    const decimal = Number(word.text) * (isNegative(word) ? -1 : 1);
    if (!written || decimal === value || decimal === signed(value, wordBits(rules.geometry))) continue;
    const isAlternative = index === 1 && rest[0]?.text.toLowerCase() === "or" && !numeralIn(rest[2] ?? rest[0]);
    const isNext = index === 0 && !word.gap.startsWith("=");
    const isLong = written.length >= Math.max(digits.length, 3) && (/\d/.test(written) || written.length > 3);
    if (isAlternative || (isNext && (isLong || /^\d\w\w/.test(written) || /[/?]/.test(word.gap)))) return word;
    if (isLong && !rules.isKnown(Number.parseInt(written, 16))) return word;
  }
  return undefined;
}
