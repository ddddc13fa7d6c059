import { quoted } from "@asmgrade/base";
import type { DateTime } from "luxon";
import type { DeadlineSpec } from "../assignment/common-schema.ts";
import type { YamlFile } from "../yaml/index.ts";
import type { Fault } from "./typed-date.ts";
import { type Period, type TypedTime, typedPeriod, typedTime } from "./typed-time.ts";
import { checkZone, instantsAt, instantsNamed } from "./zones.ts";

export interface Deadline extends Pick<DeadlineSpec, "latePenalty" | "downloadZone"> {
  /** The last instant that is on time. */
  due: DateTime;
  graceMinutes: number;
  extensions: Map<string, DateTime>;
}

/** Makes the error for one key. The message follows the key's name. */
type Complaint = (message: string) => Error;

const LONGEST_EXTENSION_DAYS = 366;
const HOW_TO_WRITE = "write it as YYYY-MM-DD HH:MM";

/** The last instant that is on time. */
function lastInstant({ local, isEndOfDay, zone: name }: TypedTime, zone: string, fault: Fault): DateTime {
  const end = `${local}.999`;
  const instants = name === undefined ? instantsAt(end, zone) : instantsNamed(end, name, zone, fault);
  // The end of a day is the later 23:59, where clocks go back at midnight.
  const [only, other] = isEndOfDay ? instants.slice(-1) : instants;
  if (!only) throw fault(`never happens in ${name ?? zone}, where clocks go forward then; choose another time`);
  if (other) {
    const offsets = `${only.toFormat("ZZ")} or ${other.toFormat("ZZ")}`;
    throw fault(`happens twice in ${only.zoneName}, where clocks go back then; add ${offsets} to say which`);
  }
  return only.setZone(zone);
}

function faultIn(typed: string, complain: Complaint): Fault {
  return (what) => complain(`is ${quoted(typed)}, which ${what}`);
}

function dueTime(typed: string, zone: string, complain: Complaint): DateTime {
  const fault = faultIn(typed, complain);
  const time = typedTime(typed, fault);
  if (!time) throw fault(`cannot be read as a date and time; ${HOW_TO_WRITE}`);
  return lastInstant(time, zone, fault);
}

/** Days keep the time on the clock, which across a daylight-saving change is not 24 hours later. Hours do not. */
function after(due: DateTime, period: Period, zone: string, complain: Complaint): DateTime {
  const { weeks = 0, days = 0, hours = 0, minutes = 0 } = period;
  const allDays = 7 * weeks + days;
  if (allDays + hours / 24 + minutes / 1440 > LONGEST_EXTENSION_DAYS) {
    throw complain(`is longer than the limit of ${LONGEST_EXTENSION_DAYS} days; give the date instead`);
  }
  const day = due.setZone("utc", { keepLocalTime: true }).plus({ days: Math.floor(allDays) });
  const start = allDays < 1 ? due : dueTime(day.toFormat("yyyy-MM-dd HH:mm:ss"), zone, complain);
  return start.plus({ hours: hours + 24 * (allDays % 1), minutes });
}

function extendedTime(extension: string | Period, due: DateTime, zone: string, complain: Complaint): DateTime {
  if (typeof extension !== "string") return after(due, extension, zone, complain);
  const period = typedPeriod(extension);
  if (period) return after(due, period, zone, complain);
  const fault = faultIn(extension, complain);
  const time = /(week|day|hour)s\b/i.test(extension) ? undefined : typedTime(extension, fault, due);
  if (!time)
    throw fault(`cannot be read as a date or a length of time; ${HOW_TO_WRITE}, or as a number of days or hours`);
  const extended = lastInstant(time, zone, fault);
  if (extended < due) throw fault("is before the deadline that it extends");
  return extended;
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
    extensions.set(student, extendedTime(extension, due, zone, where("extensions", student)));
  }
  return {
    due,
    extensions,
    graceMinutes: spec.graceMinutes ?? 0,
    latePenalty: spec.latePenalty,
    downloadZone: spec.downloadZone === undefined ? undefined : checkZone(spec.downloadZone, where("downloadZone")),
  };
}
