// The parts of a line in a table that a person typed, whatever program they typed it in.

import type { Span } from "@asmgrade/base";

export interface Word {
  text: string;
  column: number;
  /** The blanks and punctuation before it. */
  gap: string;
}

/** Digits that may be a number. */
export interface Numeral {
  digits: string;
  /** It has `0x`, `$` or `h`, so it is hex whatever the file's radix. */
  isMarked: boolean;
}

/** Every row is far shorter, and a longer line is read only this far. */
export const LONGEST_ROW = 1000;

const WORD = /[\p{L}\p{N}_$]+/gu;
/** As word processors number a list: `1.`, `(b)`, `iv.`, and the `o` of a second level of bullets. */
const LIST_MARK =
  /^[\s|]*(?:\(?(?:[1-9]\d{0,3}|[a-z]|([a-z])\1|[ivx]{2,6})[.)](?=\s)|o(?=\s+[\w$]+[^\w$]+[\w$]|\s+:))/i;
const COMMENT_MARK = /\s;|;\s|#\s|\s#(?!$)|\/\//;
const DATE_OR_TIME = /(?<!\w)\d{1,4}([-/.:])\d{1,3}\1\d{1,4}(?!\w)/;

/** What people call the columns, here or within a row: `address 0140`, `STEP is -1`. */
const COLUMN_TITLES = new Set(
  `address addr adr at loc location lc word words code value val data hex binary bin x m mem memory instruction
   label symbol name equ is equals has`.split(/\s+/),
);

export function wordsIn(line: string, from = 0, to = line.length): Word[] {
  const text = line.slice(from, Math.min(to, LONGEST_ROW));
  let end = 0;
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => {
    const gap = text.slice(end, index);
    end = index + word.length;
    return { text: word, column: from + index + 1, gap };
  });
}

/** With blanks in place of what only dresses a row: a list's mark, HTML tags, a base's mark and `line 7`. */
export function undressed(line: string, longest = LONGEST_ROW): string {
  const blank = (text: string) => " ".repeat(text.length);
  return line
    .slice(0, longest)
    .replace(LIST_MARK, blank)
    .replace(
      /<\/?(?:t[rdh]|b|i|p|br|code|li)>|&nbsp;|\\(?:texttt|hline)|\b(?:line|row) ?\d{1,4}\b|(?<=\w)₁₆|\b\d+'[hb]/gi,
      blank,
    );
}

/** A line that starts with a comment's mark, as a Markdown heading does too. */
export function isCommentLine(line: string): boolean {
  return /^\s*(?:;|#(?![1-9]\d{0,2}\s)|\/\/|\/\*)/.test(line);
}

export function startsComment({ gap }: Word): boolean {
  return COMMENT_MARK.test(gap);
}

/** A dash between two words only sets them apart, unless it clings to the second or follows another separator. */
export function isNegative({ gap }: Word): boolean {
  return /[^-]-$|[=:]\s*-\s*$/.test(gap);
}

export function isColumnTitle({ text }: Word): boolean {
  return COLUMN_TITLES.has(text.toLowerCase());
}

export function hasDateOrTime(line: string): boolean {
  return DATE_OR_TIME.test(line);
}

export function numeralIn({ text }: Word): Numeral | undefined {
  const [, prefix, digits, suffix] = /^(0x|\$|x(?=.{3}))?([\da-f]+)(h)?$/i.exec(text.replaceAll("_", "")) ?? [];
  if (digits === undefined || (suffix && digits.length < 2 && !/\d/.test(digits))) return undefined;
  return { digits, isMarked: Boolean(prefix || suffix) };
}

/** A count as people write one: decimal, and not padded as an address is. */
export function isPlainCount({ text }: Word): boolean {
  return /^[1-9]\d*$/.test(text);
}

/** A gap's punctuation, which the rows of one table share. */
export function shapeOf({ gap }: Word): string {
  return gap.replace(/[\s*`"']/g, "");
}

export function radixName(radix: 10 | 16): string {
  return radix === 16 ? "hex" : "decimal";
}

/** A whole line, less the blanks around it. */
export function lineSpan(text: string, line: number): Span {
  return { line, column: text.length - text.trimStart().length + 1, length: text.trim().length };
}
