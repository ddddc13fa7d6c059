import { didYouMean, groupBy, listed } from "@asmgrade/formats";
import type { Submission } from "../submissions/submission.ts";
import { claimantsOf, identifierKey, keysOf } from "./matching.ts";

/** Who a submission is from. */
export type Author = Pick<Submission, "id" | "name" | "identity" | "members">;

function labelsOf(author: Author): string[] {
  const labels = claimantsOf(author).flatMap(({ name, identity }) => [name, ...Object.values(identity ?? {})]);
  return keysOf([author.id, ...labels]);
}

/**
 * Sorts the instructor's entries by the submission that each key names: its id, or else a login, email, number or name.
 * A key that names no submission, or several, is not applied and gets a notice, which calls the entry `what`.
 */
export function bySubmission<T>(
  entries: ReadonlyMap<string, T>,
  authors: readonly Author[],
  what: string,
): { found: Map<string, [T, ...T[]]>; notices: string[] } {
  const ids = new Set(authors.map(({ id }) => id));
  const labelled = authors.flatMap((author) => labelsOf(author).map((label) => ({ label, id: author.id })));
  const index = groupBy(labelled, ({ label }) => label);
  const found = new Map<string, [T, ...T[]]>();
  const notices: string[] = [];
  for (const [typed, value] of entries) {
    const key = typed.trim().normalize();
    const named = ids.has(key) ? [key] : (index.get(identifierKey(key))?.map(({ id }) => id) ?? []);
    const [id, other] = named;
    const unused = `The ${what} for \`${key}\` was not applied`;
    if (id === undefined) {
      notices.push(`${unused}: no submission is known by that. ${suggestion(key, ids)}`);
    } else if (other !== undefined) {
      const choices = named.map((choice) => `\`${choice}\``);
      notices.push(`${unused}: it could mean ${listed(choices, "or")}. Use one of those ids.`);
    } else found.set(id, [value, ...(found.get(id) ?? [])]);
  }
  return { found, notices };
}

function suggestion(key: string, ids: Iterable<string>): string {
  return didYouMean(key, ids)?.replace("did", "Did") ?? "Use an id from grades.csv.";
}
