import { groupBy, listed } from "@asmgrade/base";
import { compareText } from "../submissions/entry.ts";
import { claimId } from "../submissions/ids.ts";
import type { Person, Submission } from "../submissions/submission.ts";
import { type Match, matchClass } from "./match-class.ts";
import { columnsNotice, type Roster } from "./roster.ts";
import type { Student } from "./students.ts";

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

function unjoinedNotice({ source, person, candidates, whyUntried }: Match<Submission, Student>): string {
  const who = `\`${source.id}\`${source.members && person.name ? ` (${person.name})` : ""}`;
  if (!candidates)
    return `${who} matches nobody on the roster${whyUntried ? `, as ${whyUntried}` : ""}. It is graded all the same.`;
  const lines = candidates.map((student) => `${labelOf(student)} (line ${student.row.line})`);
  const rival = candidates.length === 1 ? ", but so could another submission" : "";
  return `${who} could be from ${listed(lines, "or")} of the roster${rival}, so it was not joined.`;
}

/** Moodle numbers participants afresh for each assignment, so another one's worksheet is only a list of names. */
function matchRoster(submissions: readonly Submission[], { students, platform }: Roster) {
  const matches = matchClass(submissions, students, platform);
  if (platform !== "moodle" || matches.some(({ student }) => student)) return { students, matches };
  const unnumbered = students.map((each) => ({ ...each, identity: { ...each.identity, platformId: undefined } }));
  const isUsable = unnumbered.every((student) => labelOf(student) !== "");
  return isUsable
    ? { students: unnumbered, matches: matchClass(submissions, unnumbered, undefined) }
    : { students, matches };
}

/** Finds each submission's student, and who handed in nothing. No submission's id changes. */
export function joinRoster(submissions: readonly Submission[], roster: Roster): JoinedClass {
  const { students, matches } = matchRoster(submissions, roster);
  const joined = [...groupBy(matches, ({ source }) => source)].map(([submission, people]): Submission => {
    const members = people.map(({ person, student }) => merged(person, student));
    return submission.members ? { ...submission, members } : { ...submission, ...members[0] };
  });

  // A student whom an unjoined submission may belong to is not known to be absent.
  const present = new Set(matches.flatMap(({ student, candidates = [] }) => student ?? candidates));
  const taken = new Set(submissions.map(({ id }) => id));
  const absent = students
    .filter((student) => !present.has(student))
    .map((student): Submission => {
      const id = claimId(labelOf(student), taken);
      return { id, ...merged({}, student), open: async () => ({ files: [], refused: [] }) };
    });

  const unjoined = matches.filter(({ student }) => !student);
  const strangers = unjoined.filter(({ candidates }) => !candidates).map(({ source }) => source.id);
  const columns = columnsNotice(roster, strangers, strangers.length === matches.length);
  return {
    submissions: [...joined, ...absent].sort((a, b) => compareText(a.id, b.id)),
    absent: absent.map(({ id }) => id),
    unjoined: [...new Set(unjoined.map(({ source }) => source.id))],
    notices: [...roster.notices, ...columns, ...unjoined.map(unjoinedNotice)],
  };
}
