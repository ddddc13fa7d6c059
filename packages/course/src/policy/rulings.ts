import { UsageError } from "@asmgrade/formats";
import { DateTime } from "luxon";
import type { Submission } from "../submissions/submission.ts";
import type { Deadline } from "./deadline.ts";
import { latenessOf, untimedNotice } from "./lateness.ts";
import { bySubmission } from "./lookup.ts";
import type { Override } from "./overrides.ts";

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
  /** Why the instructor should look at this mark before releasing it. */
  review?: string;
  override?: Override;
}

export interface Policy {
  deadline?: Deadline;
  overrides?: ReadonlyMap<string, Override>;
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
  { deadline, overrides = new Map(), absent = new Set() }: Policy,
): { rulings: Map<string, Ruling>; notices: string[] } {
  const extensions = bySubmission(deadline?.extensions ?? new Map<string, DateTime>(), handins, "extension");
  const overridden = bySubmission(overrides, handins, "override");
  const rulings = handins.map((handin): [string, Ruling] => {
    const [override, second] = overridden.found.get(handin.id) ?? [];
    if (second) throw new UsageError(`The overrides file has two entries for \`${handin.id}\`. Keep one.`);
    return [
      handin.id,
      { ...(deadline && onTiming(handin, deadline, extensions.found.get(handin.id) ?? [])), override },
    ];
  });
  const untimed = deadline ? handins.filter(({ id, submittedAt }) => !submittedAt && !absent.has(id)) : [];
  const notices = [...(untimed.length > 0 ? [untimedNotice(untimed.length)] : []), ...extensions.notices];
  return { rulings: new Map(rulings), notices: [...notices, ...overridden.notices] };
}
