import type { Person } from "./submission.ts";

/** What is known apart from a download, and settles the names in it that can be read in several ways. */
export interface Hints {
  /** The students on the roster and in the gradebook. */
  people?: readonly Person[];
  /** Any text that names the files which the assignment asks for. */
  expected?: string;
}

/** Sorted, since rosters and platforms put a name's words in different orders, and Canvas runs them together. */
function lettersOf(name = ""): string {
  return (name.toLowerCase().match(/[\p{L}\p{N}]/gu) ?? []).sort().join("");
}

/** Whether `name` is that of one of the people, however it is ordered, spaced and punctuated. */
export function isNamed(people: readonly Person[] | undefined, name: string): boolean {
  return people?.some((person) => lettersOf(person.name) === lettersOf(name)) ?? false;
}
