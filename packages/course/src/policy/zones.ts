import { didYouMean, listed, quoted } from "@asmgrade/base";
import { DateTime, FixedOffsetZone, IANAZone } from "luxon";
import type { Fault } from "./typed-date.ts";

const WALL_CLOCK = "yyyy-MM-dd'T'HH:mm:ss.SSS";
/** Each knows the short names of its own region's zones only. */
const LOCALES = ["en-US", "en-GB", "en-AU", "en-IN", "en-ZA", "en-SG", "en-CA", "en-IE", "en-HK"];
const STYLES = ["short", "long", "shortGeneric", "longGeneric"] as const;
const US_ZONES = ["America/New_York", "America/Chicago", "America/Denver", "America/Los_Angeles"];
const FIXED_ZONES = new Map([
  ["z", "UTC"],
  ["utc", "UTC"],
  ["gmt", "UTC"],
  ["aoe", "UTC-12"],
]);

export function checkZone(zone: string, complain: (message: string) => Error): string {
  // Abbreviations are refused because `EST` is a valid name for a zone that never has summer time.
  if (IANAZone.isValidZone(zone) && (zone.includes("/") || zone.toUpperCase() === "UTC")) return zone;
  const zones = Intl.supportedValuesOf("timeZone");
  const city = zones.find((name) => name.toLowerCase().endsWith(`/${zone.toLowerCase().replaceAll(" ", "_")}`));
  const hint = city ? `did you mean \`${city}\`?` : didYouMean(zone, zones);
  throw complain(`is ${quoted(zone)}, which is not a time zone; ${hint ?? "write your own as Continent/City, or UTC"}`);
}

/** The instants at which clocks in `zone` show `local`: none in the hour they skip, two in the hour they repeat. */
export function instantsAt(local: string, zone: string): DateTime[] {
  const time = DateTime.fromISO(local, { zone });
  const asTyped = DateTime.fromISO(local, { zone: "utc" });
  if (!time.isValid || time.toFormat(WALL_CLOCK) !== asTyped.toFormat(WALL_CLOCK)) return [];
  return time.getPossibleOffsets();
}

function nameKey(name: string): string {
  return name.toLowerCase().replace(/\.| time$/g, "");
}

function nameAt(time: DateTime, locale: string, timeZoneName: (typeof STYLES)[number]): string {
  const parts = time.setLocale(locale).toLocaleParts({ timeZoneName });
  return parts.find(({ type }) => type === "timeZoneName")?.value ?? "";
}

/** Whether the zone goes by `name` at that instant: `MDT`, `MT`, `Mountain Time`. */
function isCalled(name: string, time: DateTime): boolean {
  return LOCALES.some((locale) => STYLES.some((style) => nameKey(nameAt(time, locale, style)) === nameKey(name)));
}

function fixedZone(name: string): string | undefined {
  const [, hours, minutes = "00"] = /^(?:utc|gmt)? ?([+-]\d\d?):?([0-5]\d)?$/.exec(name) ?? [];
  if (hours === undefined) return FIXED_ZONES.get(name);
  return Math.abs(Number(hours)) <= 14 ? FixedOffsetZone.parseSpecifier(`UTC${hours}:${minutes}`).name : undefined;
}

/** As `instantsAt`, for a time that was typed with a zone's `name` or offset in a course whose zone is `home`. */
export function instantsNamed(local: string, name: string, home: string, fault: Fault): DateTime[] {
  if (name.includes("/") && IANAZone.isValidZone(name)) return instantsAt(local, name);
  const fixed = fixedZone(name);
  if (fixed && name !== "gmt") return instantsAt(local, fixed);
  const about = (zone: string) => DateTime.fromISO(local, { zone });
  // Elsewhere, `CST` may be China's or Cuba's.
  const knowsUsNames = /^(UTC|[ECMP][SD]T|AK[SD]T|HST)$/.test(nameAt(about(home), "en-US", "short"));
  const zones = [home, ...(knowsUsNames ? US_ZONES : [])];
  for (const zone of zones) {
    const instants = instantsAt(local, zone);
    const named = instants.filter((time) => isCalled(name, time));
    if (named.length > 0) return named;
    if (![1, 7].some((month) => isCalled(name, about(zone).set({ month })))) continue;
    if (instants.length === 0) return [];
    const clocks = listed([...new Set(instants.map((time) => time.toFormat("ZZZZZ", { locale: "en-US" })))], "or");
    throw fault(`could be an hour out, as ${zone} is on ${clocks} then; correct the zone's name, or give an offset`);
  }
  if (fixed) return instantsAt(local, fixed);
  throw fault(
    `has ${quoted(name)}, and that is neither part of a date nor a name of ${home}; ` +
      "write another zone as an offset or as Continent/City, and leave out any other words",
  );
}
