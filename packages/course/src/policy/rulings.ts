import { counted } from "@asmgrade/base";
import { DateTime } from "luxon";
import type { Submission } from "../submissions/submission.ts";
import type { Deadline } from "./deadline.ts";
import { type Lateness, latenessOf } from "./lateness.ts";
import { bySubmission } from "./lookup.ts";
import { combineOverrides, type Override, type OverrideEntry, type ReviewFlag } from "./overrides.ts";

/** What the course's policy says of one submission, whatever its tests give. */
export interface Ruling extends Lateness {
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

/** Each submission's ruling, by id. It needs no score, so a fault in the policy is found before any grading. */
export function rulingsFor(
  handins: readonly Omit<Submission, "open">[],
  { deadline, overrides = [], absent = new Set() }: Policy,
): { rulings: Map<string, Ruling>; notices: string[] } {
  const extensions = bySubmission(deadline?.extensions ?? [], handins, "extension");
  const entries = overrides.map((entry) => [entry.student, entry] as const);
  const overridden = bySubmission(entries, handins, "override");
  const notices = [...extensions.notices, ...overridden.notices];
  const untimed = handins.filter(({ id, submittedAt }) => !submittedAt && !absent.has(id));
  if (deadline && untimed.length > 0) {
    const work = counted(untimed.length, "submission");
    notices.unshift(`The deadline was not applied to ${work} with no trustworthy time of handing in.`);
  }
  const rulings = new Map<string, Ruling>();
  for (const handin of handins) {
    const { override, flags, notices: repeats } = combineOverrides(handin.id, overridden.found.get(handin.id) ?? []);
    const extended = extensions.found.get(handin.id) ?? [];
    if (extended.length > 1)
      notices.push(`\`${handin.id}\` has ${extended.length} extensions, and the longest applies.`);
    const timing = deadline && latenessOf(handin, DateTime.max(deadline.due, ...extended), deadline);
    rulings.set(handin.id, { ...timing, override, flags });
    notices.push(...repeats);
  }
  return { rulings, notices };
}
