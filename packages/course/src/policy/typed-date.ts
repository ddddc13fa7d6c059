import { listed } from "@asmgrade/base";
import { DateTime, Info } from "luxon";

/** Makes the error for a typed value. `what` follows "which": "has no year". */
export type Fault = (what: string) => Error;

const MONTHS = Info.months("long", { locale: "en-US" }).map((name) => name.toLowerCase());
const WEEKDAYS = Info.weekdays("long", { locale: "en-US" }).map((name) => name.toLowerCase());
const FILLERS = ["at", "on", "by", "the", "of", "hrs", "local", "time"];

/** The orders in which people write a day (`d`), a month's number (`m`) or name (`M`), and a year (`y`, or `Y` in full). */
const ORDERS = ["Ymd", "mdY", "dmY", "mdy", "dmy", "ymd", "MdY", "dMY", "YMd", "Mdy", "dMy", "md", "dm", "Md", "dM"];
const PIECES: Record<string, RegExp> = { d: /^\d\d?$/, m: /^\d\d?$/, y: /^\d\d$/, Y: /^\d{4}$/ };

/** Counted from 1, and 0 if `word` is not three or more letters from the start of one. */
function numberAmong(names: readonly string[], word: string): number {
  return word.length < 3 ? 0 : names.findIndex((name) => name.startsWith(word)) + 1;
}

/** Whether a word is one that dates are written with. */
export function isDateWord(word: string): boolean {
  return FILLERS.includes(word) || numberAmong([...MONTHS, ...WEEKDAYS], word) > 0;
}

function fits(order: string, words: readonly string[]): boolean {
  const fitsPiece = (word: string, at: number) => PIECES[order.charAt(at)]?.test(word) ?? numberAmong(MONTHS, word) > 0;
  return order.length === words.length && words.every(fitsPiece);
}

function dayIn(order: string, words: readonly string[], near: DateTime | undefined): DateTime | undefined {
  const piece = (letter: string) => words[order.indexOf(letter)];
  const month = numberAmong(MONTHS, piece("M") ?? "") || Number(piece("m"));
  const year = piece("Y") ?? (piece("y") && `20${piece("y")}`);
  const years = year === undefined && near ? [near.year - 1, near.year, near.year + 1] : [Number(year)];
  const distance = (day: DateTime) => Math.abs(day.toMillis() - (near?.toMillis() ?? 0));
  return years
    .map((each) => DateTime.utc(each, month, Number(piece("d"))))
    .filter(({ isValid }) => isValid)
    .sort((a, b) => distance(a) - distance(b))[0];
}

function shown(day: DateTime): string {
  return day.toFormat("d MMMM yyyy", { locale: "en-US" });
}

/**
 * The one day that `text`, in lower case, can mean. Undefined if it is not a date.
 * A date with no year is the one closest to `near`.
 */
export function typedDate(text: string, fault: Fault, near?: DateTime): DateTime | undefined {
  const spaced = text.replace(/(?<=\d)(st|nd|rd|th)\b|['’](?=\d)/g, "").replace(/\b(20\d\d)(\d\d)(\d\d)\b/, "$1 $2 $3");
  const all = (spaced.match(/\d+|[^\d\s,./@-]+/g) ?? []).filter((word) => !FILLERS.includes(word));
  const weekdays = all.map((word) => numberAmong(WEEKDAYS, word)).filter(Boolean);
  const words = all.filter((word) => !numberAmong(WEEKDAYS, word));
  const orders = ORDERS.filter((order) => fits(order, words));
  if (orders.length === 0) return undefined;
  if (words.length === 2 && !near) throw fault("has no year; add it");
  const days = orders.flatMap((order) => dayIn(order, words, near) ?? []);
  const [first] = days;
  if (!first) throw fault("is not a date and time on the calendar");
  const agreeing = days.filter((day) => weekdays.every((weekday) => weekday === day.weekday));
  const meanings = [...new Set(agreeing.map(shown))];
  if (meanings.length === 0) {
    const weekday = first.toFormat("EEEE", { locale: "en-US" });
    throw fault(`names the wrong weekday, as ${shown(first)} is a ${weekday}; correct the weekday or the date`);
  }
  if (meanings.length === 1) return agreeing[0];
  const swapped = agreeing.every(({ year }) => year === agreeing[0]?.year) ? "day and month" : "day and year";
  throw fault(
    `could be ${listed(meanings, "or")}, as ${swapped} could be either way round; ` +
      "write the month's name, and the year in full",
  );
}
