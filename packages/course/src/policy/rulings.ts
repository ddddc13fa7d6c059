import { DateTime } from "luxon";
import type { Submission } from "../submissions/submission.ts";
import type { Deadline } from "./deadline.ts";
import { latenessOf, untimedNotice } from "./lateness.ts";
import { bySubmission } from "./lookup.ts";
import { combineOverrides, type Override, type OverrideEntry, type ReviewFlag } from "./overrides.ts";

type Handin = Omit<Submission, "open">;

export interface LatePenalty {
  percent: number;
  of: "earned" | "maximum";
  /** For the student. */
  comment: string;
}

/** What the course's policy says of one submission, whatever its tests give. */
export interface Ruling {
  late?: LatePenalty;
  /** Why the instructor should look at the time of handing in. An override's score settles it. */
  review?: string;
  override?: Override;
  /** About the overrides themselves, so their score does not settle these. */
  flags?: ReviewFlag[];
}

export interface Policy {
  deadline?: Deadline;
  overrides?: readonly OverrideEntry[];
  /** The ids of those who handed in nothing. */
  absent?: ReadonlySet<string>;
}

function onTiming(handin: Handin, deadline: Deadline, extensions: readonly DateTime[]): Ruling {
  const lateness = latenessOf(handin, DateTime.max(deadline.due, ...extensions), deadline);
  if (lateness.status === "late") {
    return { late: { percent: lateness.percent, of: deadline.latePenalty?.of ?? "earned", comment: lateness.comment } };
  }
  const mayBeLate = lateness.status === "unknown" && (handin.markedLate || handin.submittedAt !== undefined);
  return mayBeLate ? { review: `No late penalty was applied: ${lateness.why}.` } : {};
}

/** Each submission's ruling, by id. It needs no score, so a fault in the policy is found before any grading. */
export function rulingsFor(
  handins: readonly Handin[],
  { deadline, overrides = [], absent = new Set() }: Policy,
): { rulings: Map<string, Ruling>; notices: string[] } {
  const extensions = bySubmission(deadline?.extensions ?? [], handins, "extension");
  const overridden = bySubmission(
    overrides.map((entry) => [entry.student, entry]),
    handins,
    "override",
  );
  const untimed = deadline ? handins.filter(({ id, submittedAt }) => !submittedAt && !absent.has(id)) : [];
  const notices = [
    ...(untimed.length > 0 ? [untimedNotice(untimed.length)] : []),
    ...extensions.notices,
    ...overridden.notices,
  ];
  const rulings = new Map<string, Ruling>();
  for (const handin of handins) {
    const { override, flags, notices: repeats } = combineOverrides(handin.id, overridden.found.get(handin.id) ?? []);
    const extended = extensions.found.get(handin.id) ?? [];
    if (extended.length > 1)
      notices.push(`\`${handin.id}\` has ${extended.length} extensions, and the longest applies.`);
    const timing = deadline && onTiming(handin, deadline, extended);
    rulings.set(handin.id, { ...timing, override, flags });
    notices.push(...repeats);
  }
  return { rulings, notices };
}
