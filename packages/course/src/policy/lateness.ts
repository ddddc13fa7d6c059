import { DateTime } from "luxon";
import type { Submission } from "../submissions/submission.ts";
import type { Deadline } from "./deadline.ts";
import { instantsAt } from "./zones.ts";

export interface LatePenalty {
  percent: number;
  of: "earned" | "maximum";
  /** For the student. */
  comment: string;
}

/** Empty for work that is on time, or that nothing shows to be late. */
export interface Lateness {
  late?: LatePenalty;
  /** Why the instructor should look at the time of handing in. An override's score settles it. */
  review?: string;
}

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
  const doubt = (why: string) => ({ review: `No late penalty was applied: ${why}.` });
  if (submittedAt === undefined) return markedLate ? doubt("the platform marked it late, but gives no time") : {};
  const instants = possibleInstants(submittedAt, deadline.downloadZone).filter(({ isValid }) => isValid);
  if (instants.length === 0) return doubt(`its time, ${submittedAt}, never happened`);
  const penalties = new Set(instants.map((time) => penaltyAt(time, due, deadline)));
  if (penalties.size > 1) {
    const cause = deadline.downloadZone ? "happened twice" : "has no zone (set `deadline.downloadZone`)";
    return doubt(`its time, ${submittedAt}, ${cause}`);
  }
  const [percent] = penalties;
  if (percent === undefined) return {};
  const comment = commentOn(instants, due, percent, deadline);
  return { late: { percent, of: deadline.latePenalty?.of ?? "earned", comment } };
}
