// A word that is misspelt or in the wrong case. Every spelling one slip away is offered, and the assembler is the
// dictionary, so that directives and a machine's own keywords need no list.

import { codeOf, endOf } from "@asmgrade/assembler";
import { type Span, unique } from "@asmgrade/base";
import { type Change, Distance, digitsIn, hidesCode, renamed, type Site, spliced } from "./draft.ts";

const CHARACTERS = [..."abcdefghijklmnopqrstuvwxyz0123456789_$"];
const LONGEST_WORD = 40;
/** Instructions of many machines. Where one is unknown, it is more likely a habit than a slip for its neighbour. */
const WELL_KNOWN = /^(?:and|n?or|xor|not|neg|s[lr][la]|sh[lr]|b[lg][te]|mul|div|mod|rem|j[am][lp]|jsr|ret|nop|pop)$/;

/** With one character left out, added, replaced, or exchanged with the next. */
function slipsOf(word: string): Set<string> {
  const slips = new Set<string>();
  for (let at = 0; at <= word.length; at++) {
    slips.add(spliced(word, at, at + 1, "")).add(spliced(word, at, at + 2, word.charAt(at + 1) + word.charAt(at)));
    for (const other of CHARACTERS) slips.add(spliced(word, at, at, other)).add(spliced(word, at, at + 1, other));
  }
  slips.delete(word);
  slips.delete("");
  return slips;
}

/** Whether `typed` is a word in its own right, or too short to say what it was meant as. Both are in lower case. */
function isOtherWord(typed: string, meant: string, { registers }: Site): boolean {
  const hasSameDigits = digitsIn(typed) === digitsIn(meant);
  // `LOOP2` is not `LOOP1` misspelt.
  if (typed.replace(/\d/g, "") === meant.replace(/\d/g, "") && !hasSameDigits) return true;
  if (WELL_KNOWN.test(typed) && meant.length <= 3) return true;
  if (registers.has(meant) && /\d/.test(typed) && hasSameDigits) return false;
  // With one or two letters, all that was typed must be there in what was meant.
  return typed.length <= 2 && !(typed.length === 2 && [...typed].every((letter) => meant.includes(letter)));
}

function* respellings(site: Site, word: string, index: number): Generator<Change> {
  const { draft, error, statement, symbols, wanted, mnemonics, registers } = site;
  const { number, text } = statement.source;
  const folded = word.toLowerCase();
  const isNumber = /^\d+$/.test(word);
  // A number may have lost what stood before it, but its digits are as they were meant.
  const slips = isNumber ? new Set(CHARACTERS.map((first) => first + word)) : slipsOf(folded);
  const isReserved = (name: string) => mnemonics.has(name) || registers.has(name);
  // A label that nothing uses may be any word that stands first on its line.
  const isLabelHere = statement.labels.some((label) => label.text === word) && !wanted.has(word);
  const isKnown = isReserved(folded) || isNumber || (symbols.has(word) && !isLabelHere);
  const change = (meant: string, lines: Map<number, string>): Change => {
    if (meant.toLowerCase() === folded) return { lines, distance: Distance.habit };
    return { lines, distance: Distance.oneSlip, isDoubtful: isKnown || isOtherWord(folded, meant.toLowerCase(), site) };
  };
  const respelt = (meant: string) => spliced(text, index, index + word.length, meant);
  const inPlace = (meant: string) => new Map([[number, respelt(meant)]]);
  const isNear = (name: string) => name !== word && (name.toLowerCase() === folded || slips.has(name.toLowerCase()));

  const isUndefined = error.code === "undefined-symbol" && !isKnown;
  for (const name of [...symbols].filter(isNear)) {
    yield change(name, isUndefined ? renamed(draft.statements, word, name) : inPlace(name));
    if (isUndefined) yield change(name, renamed(draft.statements, name, word));
  }
  const words = [folded, ...(isKnown ? [...slips].filter(isReserved) : slips)];
  const cased = words.flatMap((meant) => {
    const cases = [meant, meant.toUpperCase()];
    return word === folded ? cases : cases.reverse();
  });
  for (const meant of unique([...[...wanted].filter(isNear), ...cased])) {
    if (meant === word || symbols.has(meant)) continue;
    // Where comments need no mark, an instruction with no operands fits any line.
    if (!isKnown || !hidesCode(site, respelt(meant))) yield change(meant, inPlace(meant));
  }
}

/** For the words at the error, and those that decide how the rest of the line is read. */
export function* spellingChanges(site: Site): Generator<Change> {
  const { statement, error } = site;
  const suspects: Span[] = [error, ...statement.labels, ...(statement.head ? [statement.head] : [])];
  for (const { 0: word, index } of codeOf(statement).matchAll(/[$%]?\w+/g)) {
    const isSuspect = suspects.some((span) => span.column - 1 < index + word.length && index < endOf(span));
    if (isSuspect && word.length <= LONGEST_WORD) yield* respellings(site, word, index);
  }
}
