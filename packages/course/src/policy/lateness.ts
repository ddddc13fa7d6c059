import { counted } from "@asmgrade/base";
import { DateTime } from "luxon";
import type { Submission } from "../submissions/submission.ts";
import type { Deadline } from "./deadline.ts";
import { instantsAt } from "./zones.ts";

export type Lateness =
  | { status: "on-time" }
  /** `comment` is for the student. */
  | { status: "late"; percent: number; comment: string }
  /** `why` is for the instructor. */
  | { status: "unknown"; why: string };

const HOUR = 3_600_000;
const HAS_OFFSET = /T.*(Z|[+-]\d\d(:?\d\d)?)$/;

/** The earliest and latest instants that a download's time could mean. With no zone, that is anywhere on Earth. */
function possibleInstants(time: string, downloadZone: string | undefined): DateTime[] {
  if (HAS_OFFSET.test(time)) return [DateTime.fromISO(time)];
  if (downloadZone) return instantsAt(time, downloadZone);
  return ["UTC+14", "UTC-12"].map((zone) => DateTime.fromISO(time, { zone }));
}

/** Days go by the calendar: each ends at the due time on the clock, even when it has 23 or 25 hours. */
function periodsBegun(due: DateTime, time: DateTime, per: "day" | "hour"): number {
  const hours = (time.toMillis() - due.toMillis()) / HOUR;
  if (per === "hour") return Math.ceil(hours);
  let days = Math.max(1, Math.floor(hours / 24) - 1);
  while (due.plus({ days }) < time) days++;
  return days;
}

/** Undefined when it is on time. */
function penaltyAt(time: DateTime, due: DateTime, { graceMinutes, latePenalty }: Deadline): number | undefined {
  if (time <= due.plus({ minutes: graceMinutes })) return undefined;
  if (!latePenalty) return 0;
  const { percent, per, maxPercent = 100 } = latePenalty;
  return Math.min(maxPercent, Number((percent * (per ? periodsBegun(due, time, per) : 1)).toFixed(6)));
}

function shown(time: DateTime): string {
  return time.toFormat("yyyy-MM-dd HH:mm ZZZZ", { locale: "en-US" });
}

function commentOn(instants: DateTime[], due: DateTime, percent: number, { latePenalty }: Deadline): string {
  const [time, other] = instants;
  const when = time && !other ? `${shown(time.setZone(due.zone))}, ` : "";
  const base = latePenalty?.of === "maximum" ? "the maximum score" : "the score";
  const cost = percent > 0 ? ` The penalty is ${percent}% of ${base}.` : "";
  return `Handed in ${when}after the deadline of ${shown(due)}.${cost}`;
}

/** Judges one submission against its own due time. It answers only when every reading of the time agrees. */
export function latenessOf(
  { submittedAt, markedLate }: Pick<Submission, "submittedAt" | "markedLate">,
  due: DateTime,
  deadline: Deadline,
): Lateness {
  if (submittedAt === undefined) {
    const why = markedLate ? "the platform marked it late, but gives no time" : "the download gives no time";
    return { status: "unknown", why };
  }
  const instants = possibleInstants(submittedAt, deadline.downloadZone).filter(({ isValid }) => isValid);
  if (instants.length === 0) return { status: "unknown", why: `its time, ${submittedAt}, never happened` };
  const penalties = new Set(instants.map((time) => penaltyAt(time, due, deadline)));
  if (penalties.size > 1) {
    const cause = deadline.downloadZone ? "happened twice" : "has no zone (set `deadline.downloadZone`)";
    return { status: "unknown", why: `its time, ${submittedAt}, ${cause}` };
  }
  const [percent] = penalties;
  if (percent === undefined) return { status: "on-time" };
  return { status: "late", percent, comment: commentOn(instants, due, percent, deadline) };
}

export function untimedNotice(count: number): string {
  return `The deadline was not applied to ${counted(count, "submission")} with no trustworthy time of handing in.`;
}
