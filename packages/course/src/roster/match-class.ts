import type { Person } from "../submissions/submission.ts";
import { type Claimant, claimantsOf, matchPeople, type Pairing } from "./matching.ts";
import { type Identified, moodleIdentifier } from "./moodle-groups.ts";
import type { Platform, Student } from "./students.ts";

/** One of the people behind a submission, and their place in a list of students. */
export interface Match<S, P> extends Identified<S>, Pairing<P> {
  person: Person;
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
  const tried = people.filter(({ whyUntried }) => whyUntried === undefined);
  const pairings = matchPeople(tried, students);
  return people.map((person) => ({
    person,
    source: person.source,
    whyUntried: person.whyUntried,
    ...pairings.get(person),
  }));
}
