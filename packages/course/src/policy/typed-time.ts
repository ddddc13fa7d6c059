import { plainSpacing } from "@asmgrade/base";
import type { DateTime } from "luxon";
import { type Fault, isDateWord, typedDate } from "./typed-date.ts";

const LONGEST = 200;
const END_OF_DAY = "23:59:59";

const HALF = String.raw`(?: ?(?<half>[ap])\.? ?m\b\.?)`;
const MINUTES = String.raw`(?:[:.h](?<minute>\d\d)(?::(?<second>\d\d)(?:[.,]\d+)?)?)`;
/** An hour alone needs `am` or `pm`, and `20.04.2026` is a date. */
const CLOCK = new RegExp(
  String.raw`(?:(?<=\d)t|(?<![\d:+]|\d\.))(?<hour>\d\d?)(?=:\d\d|h\d\d|\.\d\d(?![\d]|\.\d)| ?[ap]\.? ?m\b)${MINUTES}?${HALF}?(?![\d:])`,
);
const NAMED_CLOCK = /(?:(?<![\w/.-])12(?::00)? ?(?:[ap]m )?)?(?:noon|midday|(?<midnight>midnight))\b/;
/** Straight after the time of day. The date may follow it. */
const OFFSET = /^ ?\(?((?:utc|gmt)? ?[+-]\d\d?(?::?\d\d)?)(?![\d./-]|(?:st|nd|rd|th)\b)\)?/;
const IANA_NAME = /\b[a-z]{2,}\/[a-z][\w/+-]+/;

/** What a typed time says, before any zone is applied. */
export interface TypedTime {
  /** `2026-04-20T23:59:59` */
  local: string;
  /** No time of day was given, or 24:00. */
  isEndOfDay: boolean;
  /** An offset or a zone's name, in lower case. */
  zone?: string;
}

function plain(typed: string): string {
  return plainSpacing(typed.normalize("NFKC")).replaceAll("—", "-").toLowerCase().replace(/\s+/g, " ").trim();
}

/** On the 24-hour clock. A minute lasts to its end, so 23:59:30 is on time for 23:59. */
function clockOf(
  { hour = "12", minute = "00", second, half }: Record<string, string | undefined>,
  fault: Fault,
): string {
  const typedHour = Number(hour);
  if (typedHour === 24 && !half && minute === "00" && Number(second ?? 0) === 0) return END_OF_DAY;
  const contradicts = half === "a" ? typedHour > 12 : half === "p" && typedHour === 0;
  if (contradicts || typedHour > 23 || Number(minute) > 59 || Number(second ?? 0) > 59) {
    throw fault("is not a date and time on the calendar");
  }
  const hours = half ? (typedHour % 12) + (half === "p" ? 12 : 0) : typedHour;
  return `${String(hours).padStart(2, "0")}:${minute}:${second ?? "59"}`;
}

/** Takes out the words that name a zone, which are whichever are not a date's. */
function withoutZone(text: string): [rest: string, zone: string] {
  const words: string[] = [];
  const take = (word: string) => {
    if (isDateWord(word)) return word;
    words.push(word);
    return " ";
  };
  const rest = text.replace(IANA_NAME, take).replace(/(?<![\d\p{L}])\p{L}+/gu, take);
  return [rest.replace(/[()]/g, " "), words.join(" ")];
}

/** A date, with or without a time of day and a zone, in any spelling that can mean only one thing. */
export function typedTime(typed: string, fault: Fault, near?: DateTime): TypedTime | undefined {
  if (typed.length > LONGEST) return undefined;
  const text = plain(typed).replace(/\bend of (the )?day\b/, "24:00");
  const clock = NAMED_CLOCK.exec(text) ?? CLOCK.exec(text);
  const after = clock ? text.slice(clock.index + clock[0].length) : "";
  const [offsetText = "", offset] = OFFSET.exec(after) ?? [];
  const [rest, name] = withoutZone(`${text.slice(0, clock?.index)} ${after.slice(offsetText.length)}`);
  const date = typedDate(rest, fault, near)?.toISODate();
  if (!date) return undefined;
  if (clock?.groups?.midnight) {
    throw fault(`could be either end of that day; write ${date} 23:59 for its end, or ${date} 00:00 for its start`);
  }
  const time = clock ? clockOf(clock.groups ?? {}, fault) : END_OF_DAY;
  const zone = [offset?.trim(), name].filter(Boolean).join(" ") || undefined;
  return { local: `${date}T${time}`, isEndOfDay: !clock || clock.groups?.hour === "24", zone };
}

export type Period = Partial<Record<"weeks" | "days" | "hours" | "minutes", number>>;

const COUNTS = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const UNITS = [
  ["weeks", /^(w|wks?|weeks?)$/],
  ["days", /^(d|days?)$/],
  ["hours", /^(h|hrs?|hours?)$/],
  ["minutes", /^(mins?|minutes?)$/],
] as const;

function countIn(word: string): number {
  if (/^\d+(\.\d+)?$/.test(word)) return Number(word);
  return word === "a" || word === "an" ? 1 : COUNTS.indexOf(word) + 1 || Number.NaN;
}

/** A length of time such as `2 days` or `1 week and 12 hours`. Undefined if it is not one. */
export function typedPeriod(typed: string): Period | undefined {
  const text = plain(typed.slice(0, LONGEST + 1)).replace(/^\+|\b(and|plus|extra|more|later)\b|,(?!\d)/g, " ");
  const words = text.match(/\d+(?:\.\d+)?|[^\d ]+/g) ?? [];
  const period: Period = {};
  for (let at = 0; at < words.length; at += 2) {
    const count = countIn(words[at] ?? "");
    const [unit] = UNITS.find(([, spellings]) => spellings.test(words[at + 1] ?? "")) ?? [];
    if (!unit || Number.isNaN(count) || unit in period) return undefined;
    period[unit] = count;
  }
  return words.length > 0 && typed.length <= LONGEST ? period : undefined;
}
