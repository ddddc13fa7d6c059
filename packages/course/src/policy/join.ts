import { groupBy, listed } from "@asmgrade/formats";
import { compareText } from "../submissions/entry.ts";
import { claimId } from "../submissions/ids.ts";
import type { Person, Submission } from "../submissions/submission.ts";
import { claimantsOf, matchPeople } from "./matching.ts";
import type { Roster, Student } from "./roster.ts";

export interface JoinedClass {
  /** Sorted by id: every submission, with the roster's details added, and an empty one for each absent student. */
  submissions: Submission[];
  /** The ids of the empty ones. */
  absent: string[];
  /** The ids of the submissions that were joined to nobody, and so may be an absent student's. */
  unjoined: string[];
  notices: string[];
}

function labelOf({ name, identity }: Student): string {
  return identity?.login ?? identity?.studentId ?? identity?.email ?? name ?? identity?.platformId ?? "";
}

function merged(known: Person, student: Student | undefined): Person {
  if (!student) return { name: known.name, identity: known.identity };
  const details = [student.identity, known.identity].flatMap((identity) => Object.entries(identity ?? {}));
  return { name: student.name ?? known.name, identity: Object.fromEntries(details.filter(([, value]) => value)) };
}

function doubtAbout(who: string, candidates: Student[] | undefined): string {
  if (!candidates) return `${who} matches nobody on the roster. It is graded all the same.`;
  const lines = candidates.map((student) => `${labelOf(student)} (line ${student.line})`);
  const rival = candidates.length === 1 ? ", but so could another submission" : "";
  return `${who} could be from ${listed(lines, "or")} of the roster${rival}, so it was not joined.`;
}

/** Finds each submission's student, and who handed in nothing. No submission's id changes. */
export function joinRoster(submissions: readonly Submission[], roster: Roster): JoinedClass {
  const claimants = submissions.flatMap(claimantsOf);
  const { matched, ambiguous } = matchPeople(claimants, roster.students);
  const joined = [...groupBy(claimants, ({ source }) => source)].map(([submission, people]): Submission => {
    const members = people.map((person) => merged(person, matched.get(person)));
    return submission.members ? { ...submission, members } : { ...submission, ...members[0] };
  });

  // A student whom an unjoined submission may belong to is not known to be absent.
  const present = new Set([...matched.values(), ...[...ambiguous.values()].flat()]);
  const taken = new Set(submissions.map(({ id }) => id));
  const absent = roster.students
    .filter((student) => !present.has(student))
    .map((student): Submission => {
      const id = claimId(labelOf(student), taken);
      return { id, ...merged({}, student), open: async () => ({ files: [], refused: [] }) };
    });

  const unjoined = claimants.filter((claimant) => !matched.has(claimant));
  const notices = unjoined.map((claimant) => {
    const member = claimant.source.members && claimant.name ? ` (${claimant.name})` : "";
    return doubtAbout(`\`${claimant.id}\`${member}`, ambiguous.get(claimant));
  });
  return {
    submissions: [...joined, ...absent].sort((a, b) => compareText(a.id, b.id)),
    absent: absent.map(({ id }) => id),
    unjoined: [...new Set(unjoined.map(({ id }) => id))],
    notices: [...roster.notices, ...notices],
  };
}
