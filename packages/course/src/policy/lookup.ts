import { groupBy, listed, nearest } from "@asmgrade/base";
import { claimantsOf, identifierKey, keysOf, nameKey, spellings } from "../roster/matching.ts";
import type { Submission } from "../submissions/submission.ts";

/** Who a submission is from. */
export type Author = Pick<Submission, "id" | "name" | "identity" | "members">;

interface Reading {
  labels(author: Author): (string | undefined)[];
  key(typed: string): string;
}

function labelsOf(author: Author): (string | undefined)[] {
  const labels = claimantsOf(author).flatMap(({ name, identity }) => [name, ...Object.values(identity ?? {})]);
  return [author.id, ...labels];
}

/** The ways to read a key, the strictest first, so that `007` and `7` can be two students. */
const READINGS: Reading[] = [
  { labels: ({ id }) => [id], key: (typed) => typed },
  { labels: labelsOf, key: (typed) => typed },
  { labels: (author) => keysOf(labelsOf(author)), key: identifierKey },
  { labels: (author) => claimantsOf(author).flatMap(({ name }) => spellings(name)), key: nameKey },
];

/** Finds the submissions that a key could name. */
function finder(authors: readonly Author[]): (typed: string) => Author[] {
  const finders = READINGS.map(({ labels, key }) => {
    const labelled = authors.flatMap((author) => [...new Set(labels(author))].map((label) => ({ label, author })));
    const index = groupBy(labelled, ({ label }) => label);
    return (typed: string) => index.get(key(typed))?.map(({ author }) => author);
  });
  return (typed) => finders.map((find) => find(typed)).find(Boolean) ?? [];
}

/**
 * Sorts the instructor's entries by the submission that each key names: its id, or else a login, email, number or name.
 * A key that names no submission, or several, is not applied and gets a notice, which calls the entry `what`.
 */
export function bySubmission<T>(
  entries: Iterable<readonly [string, T]>,
  authors: readonly Author[],
  what: string,
): { found: Map<string, T[]>; notices: string[] } {
  const ids = authors.map(({ id }) => id);
  const find = finder(authors);
  const found = new Map<string, T[]>();
  const notices: string[] = [];
  for (const [typed, value] of entries) {
    const key = typed.trim().normalize();
    const named = find(key);
    const [author, other] = named;
    const entry = `The ${what} for \`${key}\``;
    if (!author) {
      notices.push(`${entry} was not applied: no submission is known by that. ${suggestion(key, ids)}`);
    } else if (other) {
      const choices = named.map(({ id }) => `\`${id}\``);
      notices.push(`${entry} was not applied: it could mean ${listed(choices, "or")}. Use one of those ids.`);
    } else {
      found.set(author.id, [...(found.get(author.id) ?? []), value]);
      const isShared = key !== author.id && (author.members?.length ?? 0) > 1;
      if (isShared) notices.push(`${entry} applies to everyone in the group \`${author.id}\`.`);
    }
  }
  return { found, notices };
}

function suggestion(key: string, ids: Iterable<string>): string {
  const absent = "Someone who handed in nothing is known only from a --roster.";
  const id = nearest(key, ids);
  return `${id === undefined ? "Use an id from grades.csv." : `Did you mean \`${id}\`?`} ${absent}`;
}
