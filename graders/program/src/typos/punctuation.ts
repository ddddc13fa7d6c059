// A mark that is missing, extra or wrong. The assembler is the judge of which marks its language has.

import { codeOf, endOf, withOperands } from "@asmgrade/assembler";
import { type Change, Distance, digitsIn, hidesCode, type Site, spliced } from "./draft.ts";

/** Signs and operators are left alone, as each changes a value. */
const MARKS = [...` ,:.$#@=%()[]'"`];
const STRAY_MARKS = [...MARKS, ...";{}`\\?\t"];
/** All that can be missing from the middle of a word. */
const SEPARATORS = [..." ,:"];
const BRACKETS = /[([{]([^()[\]{}]*)[)\]}]/;
/** Other assemblers write a base or a fraction so. */
const PART_OF_NUMBER = /^(?:[$%]\d\d|\.\d)/;

const quotesIn = (text: string) => text.match(/['"]/g)?.length ?? 0;

interface Rewrite {
  text: string;
  distance?: number;
  isDoubtful?: boolean;
}

function* oneMark({ statement }: Site): Generator<Rewrite> {
  const { text } = statement.source;
  const code = codeOf(statement);
  const around = (at: number) => text.slice(Math.max(0, at - 1), at + 1);
  for (let at = 0; at <= code.length; at++) {
    if (/^\s\s$/.test(around(at))) continue;
    const startsComment = at === code.length && at < text.length;
    // `LOOP; add` is nearer to `LOOP: add` than to a label and a comment.
    const distance = startsComment ? Distance.further : Distance.oneSlip;
    for (const mark of /^\w\w$/.test(around(at)) ? SEPARATORS : MARKS)
      yield { text: spliced(text, at, at, mark), distance };
    // A comment's mark may be meant as something else only where it touches a word.
    if (!STRAY_MARKS.includes(text.charAt(at)) || (startsComment && !/\w/.test(around(at) + around(at + 1)))) continue;
    const isDoubtful = PART_OF_NUMBER.test(text.slice(at));
    for (const mark of ["", ...MARKS]) yield { text: spliced(text, at, at + 1, mark), isDoubtful };
  }
  for (const { 0: word, index } of code.matchAll(/[:$#@]\w+|\w+[:$#@]/g)) {
    yield { text: spliced(text, index, index + word.length, word.replace(/^(\W?)(\w+)(\W?)$/, "$3$2$1")) };
  }
}

/** One habit that shows more than once on a line. */
function* severalMarks({ statement, machine }: Site): Generator<Rewrite> {
  const code = codeOf(statement);
  const comment = statement.source.text.slice(code.length);
  const operands = statement.operands.map(({ text }) => text);
  const between = statement.operands.slice(1).map((operand, index) => {
    return code.slice(endOf(statement.operands[index] ?? operand), operand.column - 1);
  });
  // The operands are written afresh, which must not drop anything but their separators.
  if (between.length > 1 && between.every((gap) => /^[\s,]*$/.test(gap))) {
    yield { text: withOperands(statement, operands, machine.dialect).source.text };
  }
  for (const other of ["", " "]) yield { text: code.replaceAll(",", other) + comment };
  for (const pair of ["$1", "($1)", "[$1]"]) yield { text: code.replace(BRACKETS, pair) + comment };
  yield { text: code.replaceAll('"', "'") + comment };
  yield { text: code.replaceAll("'", '"') + comment };
}

/** A number after the first operand may be meant as a number, by a student who thinks that the instruction takes one. */
function makesARegister({ statement, machine }: Site, text: string): boolean {
  const { operands } = machine.dialect.parse({ number: 1, text });
  if (operands.length !== statement.operands.length) return false;
  return statement.operands.some(
    ({ kind }, index) => index > 0 && kind === "number" && operands[index]?.kind === "register",
  );
}

export function* punctuationChanges(site: Site): Generator<Change> {
  const { statement } = site;
  const { number, text: typed } = statement.source;
  const kinds = [
    [oneMark, Distance.oneSlip],
    [severalMarks, Distance.further],
  ] as const;
  for (const [rewrites, usual] of kinds) {
    for (const { text, distance = usual, isDoubtful } of rewrites(site)) {
      // An open quote takes in the comment too, so closing it may give one back.
      const closesQuote = quotesIn(codeOf(statement)) % 2 === 1 && quotesIn(text) > quotesIn(typed);
      if (!closesQuote && hidesCode(site, text)) continue;
      const changesNumber = digitsIn(text) !== digitsIn(typed) || makesARegister(site, text);
      yield { lines: new Map([[number, text]]), distance, isDoubtful: isDoubtful || changesNumber };
    }
  }
}
