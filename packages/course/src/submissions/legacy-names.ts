import { isUtf8 } from "node:buffer";
import { decodeBytes, quoted } from "@asmgrade/base";
import { DOUBLE_BYTE_PAGES, decodeIn, nameOfPage } from "./code-pages.ts";
import type { Hints } from "./submission.ts";

/** A name's bytes, or its text when the archive states the encoding. */
export type RawName = Buffer | string;

/** Of those that fit equally well, the first is taken. */
const PAGES = [
  437, 850, 1252, 932, 936, 950, 949, 866, 852, 857, 737, 775, 874, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258,
];
/** A `\` after a byte above ASCII may be the second half of a character, so it is not yet known to be a separator. */
const SEPARATOR = /(\/|(?<![\x80-\xFF])\\)/;
const BEYOND_ASCII = /[^\p{ASCII}]/u;
const MOST_WORDS = 8;

const bytesOf = (step: string) => Buffer.from(step, "latin1");
const unaccented = (word: string) => word.normalize("NFD").replace(/[\u0300-\u036F]/g, "");

function wordsOf(text: string): string[] {
  const folded = text.normalize().toLowerCase();
  return folded.match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** Each word of a name, and the whole run together from each word on, as Chinese and Canvas write it. */
function spellingsOf(name: string): string[] {
  const words = wordsOf(name).slice(0, MOST_WORDS);
  return [...words, ...words.map((_, at) => [...words.slice(at), ...words.slice(0, at)].join(""))];
}

type Fit = (text: string | undefined) => number;

/** How well the words of a text that are not ASCII agree with `spellings`. A roster may leave the accents off. */
function fitTo(spellings: string[]): Fit {
  const exact = new Set(spellings);
  const loose = new Set(spellings.map(unaccented));
  const fitOf = (word: string) => (exact.has(word) ? 2 : Number(loose.has(unaccented(word))));
  return (text = "") =>
    wordsOf(text)
      .filter((word) => word.length > 1 && BEYOND_ASCII.test(word))
      .reduce((sum, word) => sum + fitOf(word), 0);
}

const fits = new WeakMap<Hints, Fit>();

/** Windows writes UTF-8 only for the names that its code page cannot hold, so those spell words of the others. */
function fitFor(hints: Hints, names: readonly RawName[]): Fit {
  const stated = names.filter((name) => typeof name === "string");
  const toPeople = fits.get(hints) ?? fitTo((hints.people ?? []).flatMap(({ name = "" }) => spellingsOf(name)));
  fits.set(hints, toPeople);
  const toStated = fitTo(stated.flatMap(wordsOf).filter((word) => BEYOND_ASCII.test(word)));
  return (text) => toPeople(text) + toStated(text);
}

function bestPage(steps: Buffer[], fit: Fit): number | undefined {
  const totals = PAGES.map((page) => steps.reduce((sum, step) => sum + fit(decodeIn(page, step)), 0));
  const best = Math.max(...totals);
  return best > 0 ? PAGES[totals.indexOf(best)] : undefined;
}

/** An accented Latin letter and the byte after it often make a valid pair too, but then follow another letter. */
function lookDoubleByte(steps: Buffer[]): boolean {
  return Object.keys(DOUBLE_BYTE_PAGES).some((page) => {
    const texts = steps.map((step) => decodeIn(Number(page), step));
    return texts.every(Boolean) && texts.some((text = "") => /(?<![a-z])[^\p{ASCII}]/iu.test(text));
  });
}

function secondBytesOf(step: Buffer): Set<number> {
  const pairs = step.toString("latin1").matchAll(/[\x81-\xFE]./gs);
  return new Set([...pairs].map(({ index }) => index + 1));
}

function noticeOn(page: number | undefined, example: string): string {
  const fault = `Some names in the download are not UTF-8, such as ${quoted(example)}.`;
  if (page !== undefined) return `${fault} They were read as ${nameOfPage(page)}, which fits the names that are known.`;
  return (
    `${fault} No known name shows their code page, so they may be misspelt. ` +
    "Give a --roster that has the students' names, or pack the work again with UTF-8 names."
  );
}

/**
 * The names in one archive or folder, in UTF-8 or else in the code page that spells known names. Failing that they
 * are read in `fallback`, which may misspell them but keeps different names different. If some are not UTF-8, there is a
 * `notice` for the instructor.
 */
export function decodeNames(raw: readonly RawName[], fallback: 437 | 1252, hints: Hints) {
  const paths = raw.map((name) => (typeof name === "string" ? [] : name.toString("latin1").split(SEPARATOR)));
  const steps = [...new Set(paths.flat().filter((step) => BEYOND_ASCII.test(step)))].map(bytesOf);
  if (steps.length === 0) return { names: raw.map((name) => name.toString()) };

  const fit = fitFor(hints, raw);
  const legacy = steps.filter((step) => !isUtf8(step));
  // A short Chinese name may be valid UTF-8 by chance.
  const doubtful = steps.filter((step) => !isUtf8(step) || fit(step.toString()) === 0);
  const page = bestPage(doubtful, fit);
  const usesSlashes = paths.some((path) => path.includes("/"));
  const hasPairs = page === undefined ? lookDoubleByte(legacy) : page in DOUBLE_BYTE_PAGES;

  let example: string | undefined;
  const decode = (step: Buffer): string => {
    const inPage = page === undefined ? undefined : decodeIn(page, step);
    if (isUtf8(step) && fit(inPage) <= fit(step.toString())) return step.toString();
    const text = inPage ?? decodeIn(fallback, step) ?? decodeBytes(step);
    const isParsed = inPage !== undefined && page !== undefined && page in DOUBLE_BYTE_PAGES;
    const secondBytes = hasPairs ? secondBytesOf(step) : undefined;
    const isSecondByte = (at: number) => usesSlashes || secondBytes?.has(at);
    const name = isParsed ? text : text.replace(/\\/g, (same, at) => (isSecondByte(at) ? "＼" : same));
    example ??= name;
    return name;
  };
  const decoded = new Map(steps.map((step) => [step.toString("latin1"), decode(step)]));
  return {
    names: raw.map((name, at) =>
      typeof name === "string" ? name : (paths[at] ?? []).map((step) => decoded.get(step) ?? step).join(""),
    ),
    notice: example && noticeOn(page, example),
  };
}
