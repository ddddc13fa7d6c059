// A comment with no mark, or with another language's. Any error goes if its line becomes a comment, so the text must
// read as one.

import { codeOf, type Dialect } from "@asmgrade/assembler";
import { type Change, Distance, type Site, spliced, wordsIn } from "./draft.ts";

const COMMENT_MARKS = [";", "#", "//", "."];
/** Before a digit, `#` marks a number. */
const FOREIGN_MARK = /^(?:\/\/|--\s|;|#(?![-+]?\d))/;
/** A directive, or a string. */
const CODE = /^\.\w|"/;
/** Fewer unknown words may be an instruction and its operands. */
const WORDS_IN_SENTENCE = 3;

function commentMarkOf(dialect: Dialect): string | undefined {
  return COMMENT_MARKS.find((mark) => dialect.parse({ number: 1, text: `${mark} note` }).comment?.column === 1);
}

/** Whether the text is mostly words that mean nothing to the assembler. */
function isProse(text: string, followsStatement: boolean, site: Site): boolean {
  const { statement, symbols, wanted, mnemonics, registers } = site;
  const isKnown = (word: string) =>
    /^\d/.test(word) ||
    wanted.has(word) ||
    registers.has(word.toLowerCase()) ||
    (symbols.has(word) && statement.labels.every((label) => label.text !== word)) ||
    statement.tokens.some((token) => token.kind === "keyword" && token.text === word);
  const words = wordsIn(text);
  const opening = words.slice(0, 2);
  const plain = words.filter((word) => /^[a-z]{2,}$/i.test(word) && !isKnown(word));
  if (CODE.test(text)) return false;
  // Two instructions on one line are not a comment.
  if (followsStatement && mnemonics.has(words[0]?.toLowerCase() ?? "") && plain.length < WORDS_IN_SENTENCE)
    return false;
  if (followsStatement) return 2 * plain.length > words.length || plain.length >= WORDS_IN_SENTENCE;
  // A statement with a typo may have an unmarked comment after it, so a sentence must not open as a statement does.
  const opensAsCode = opening.some((word) => isKnown(word) || mnemonics.has(word.toLowerCase()));
  return !opensAsCode && plain.length >= WORDS_IN_SENTENCE;
}

export function* commentChanges(site: Site): Generator<Change> {
  const { dialect } = site.machine;
  const { number, text } = site.statement.source;
  const mark = commentMarkOf(dialect);
  if (mark === undefined) return;
  const code = codeOf(site.statement);
  for (const { index } of code.matchAll(/(?<!\S)\S|\/\//g)) {
    const [before, rest] = [code.slice(0, index), code.slice(index)];
    if (before.trimEnd().endsWith(",")) continue;
    const marked = (length: number, insert: string) =>
      new Map([[number, spliced(text, index, index + length, insert)]]);
    const foreign = FOREIGN_MARK.exec(rest)?.[0].trimEnd();
    if (foreign !== undefined) {
      // A lone mark that touches a word may as well be a stray one.
      yield { lines: marked(foreign.length, mark), distance: /^.\w/.test(rest) ? Distance.oneSlip : Distance.habit };
      continue;
    }
    const { head, operands } = dialect.parse({ number, text: before });
    const isStatement = head !== undefined || operands.length > 0;
    if (isProse(rest, isStatement, site)) yield { lines: marked(0, `${mark} `), distance: Distance.further };
  }
}
