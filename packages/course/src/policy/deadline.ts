import { didYouMean, quoted } from "@asmgrade/formats";
import { DateTime, IANAZone } from "luxon";
import type { YamlFile } from "../yaml/index.ts";
import type { DeadlineSpec } from "./deadline-schema.ts";

export interface Deadline extends Pick<DeadlineSpec, "latePenalty" | "downloadZone"> {
  /** The last instant that is on time. */
  due: DateTime;
  graceMinutes: number;
  extensions: Map<string, DateTime>;
}

/** Makes the error for one key. The message follows the key's name. */
type Complaint = (message: string) => Error;

const TYPED_TIME = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d?):(\d\d)(?::(\d\d))? ?(Z|[+-]\d\d:?\d\d)?)?$/;
const WALL_CLOCK = "yyyy-MM-dd'T'HH:mm:ss.SSS";

function checkZone(zone: string, complain: Complaint): string {
  // Abbreviations are refused because `EST` is a valid name for a zone that never has summer time.
  if (IANAZone.isValidZone(zone) && (zone.includes("/") || zone.toUpperCase() === "UTC")) return zone;
  const hint = didYouMean(zone, Intl.supportedValuesOf("timeZone")) ?? "use a name such as America/Denver or UTC";
  throw complain(`is ${quoted(zone)}, which is not a time zone; ${hint}`);
}

/** The instants at which clocks in `zone` show `local`: none in the hour they skip, two in the hour they repeat. */
export function instantsAt(local: string, zone: string): DateTime[] {
  const time = DateTime.fromISO(local, { zone });
  const asTyped = DateTime.fromISO(local, { zone: "utc" });
  if (!time.isValid || time.toFormat(WALL_CLOCK) !== asTyped.toFormat(WALL_CLOCK)) return [];
  return time.getPossibleOffsets();
}

/** A due time lasts to the end of its last unit, so 23:59:30 is on time for 23:59. */
function dueTime(typed: string, zone: string, complain: Complaint): DateTime {
  const fault = (what: string) => complain(`is ${quoted(typed)}, which ${what}`);
  const [, date, hour, minute = "59", second = "59", offset = ""] = TYPED_TIME.exec(typed.trim()) ?? [];
  if (!date) throw fault("is not a time; write it as 2026-03-08 23:59, with a 24-hour clock");
  const local = `${date}T${(hour ?? "23").padStart(2, "0")}:${minute}:${second}.999${offset}`;
  if (!DateTime.fromISO(local, { zone: "utc" }).isValid) throw fault("is not a date and time on the calendar");
  if (offset) return DateTime.fromISO(local, { zone });
  const instants = instantsAt(local, zone);
  // The end of a day is the later 23:59, where clocks go back at midnight.
  const [only, other] = hour === undefined ? instants.slice(-1) : instants;
  if (!only) throw fault(`never happens in ${zone}, where clocks go forward then; choose another time`);
  if (other) {
    const offsets = `${only.toFormat("ZZ")} or ${other.toFormat("ZZ")}`;
    throw fault(`happens twice in ${zone}, where clocks go back then; add ${offsets} to say which`);
  }
  return only;
}

/** Checks the `deadline:` key of the assignment in `file`. */
export function readDeadline(spec: DeadlineSpec, file: Pick<YamlFile, "errorAt">): Deadline {
  const where =
    (...key: string[]): Complaint =>
    (message) =>
      file.errorAt(["deadline", ...key], message);
  const zone = checkZone(spec.zone, where("zone"));
  const due = dueTime(spec.due, zone, where("due"));
  const extensions = new Map<string, DateTime>();
  for (const [student, extension] of Object.entries(spec.extensions ?? {})) {
    const complain = where("extensions", student);
    const typed = typeof extension === "string" ? extension : daysAfter(due, extension.days);
    const extended = dueTime(typed, zone, complain);
    if (extended < due) throw complain(`is ${quoted(typed)}, which is before the deadline that it extends`);
    extensions.set(student, extended);
  }
  return {
    due,
    extensions,
    graceMinutes: spec.graceMinutes ?? 0,
    latePenalty: spec.latePenalty,
    downloadZone: spec.downloadZone === undefined ? undefined : checkZone(spec.downloadZone, where("downloadZone")),
  };
}

/** The same time on the clock, which across a daylight-saving change is not a whole number of 24 hours later. */
function daysAfter(due: DateTime, days: number): string {
  return due.setZone("utc", { keepLocalTime: true }).plus({ days }).toFormat("yyyy-MM-dd HH:mm:ss");
}
