import type { Person } from "../submissions/submission.ts";
import { type Claimant, claimantsOf, matchPeople } from "./matching.ts";
import { type Identified, moodleIdentifier } from "./moodle-groups.ts";
import type { Platform, Student } from "./students.ts";

/** One of the people behind a submission, and their place in a list of students. */
export interface Match<S, P> {
  person: Person;
  /** With its members, if the list shows it to be a group's. */
  source: S;
  student?: P;
  /** It could be any of these, or is one of several claims to the only one. */
  candidates?: P[];
  /** Why no match was tried, as a clause. */
  whyUntried?: string;
}

/** Finds everyone behind each submission among the students of a roster or a gradebook. */
export function matchClass<S extends Claimant & { members?: Person[] }, P extends Student>(
  sources: readonly S[],
  students: readonly P[],
  platform: Platform | undefined,
): Match<S, P>[] {
  const identify = platform === "moodle" ? moodleIdentifier(students) : (source: S): Identified<S> => ({ source });
  const people = sources
    .map(identify)
    .flatMap(({ source, whyUntried }) => claimantsOf(source).map((person) => ({ ...person, whyUntried })));
  const { matched, ambiguous } = matchPeople(
    people.filter(({ whyUntried }) => whyUntried === undefined),
    students,
  );
  return people.map((person) => {
    const { source, whyUntried } = person;
    return { person, source, whyUntried, student: matched.get(person), candidates: ambiguous.get(person) };
  });
}
