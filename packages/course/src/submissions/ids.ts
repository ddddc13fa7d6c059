import { groupBy } from "@asmgrade/base";
import { compareText } from "./entry.ts";
import type { Handin } from "./layouts/layout.ts";

/** `wanted`, numbered if need be to be unlike any in `taken`, which it then joins. */
export function claimId(wanted: string, taken: Set<string>): string {
  let id = wanted;
  for (let copy = 2; taken.has(id); copy++) id = `${wanted}-${copy}`;
  taken.add(id);
  return id;
}

/** Gives every submission an id of its own, and sorts by it. An id that is unique already never changes. */
export function withUniqueIds(handins: Handin[]): { handins: Handin[]; notices: string[] } {
  const groups = groupBy(handins, ({ id }) => id);
  const taken = new Set([...groups].filter(([, group]) => group.length === 1).map(([id]) => id));
  const notices: string[] = [];
  const unique = [...groups].flatMap(([shared, group]) => {
    if (group.length === 1) return group;
    const renamed = group.map((handin) => ({ ...handin, id: claimId(handin.fullId ?? shared, taken) }));
    const ids = renamed.map(({ id }) => `\`${id}\``).join(", ");
    notices.push(`${group.length} submissions would have the id \`${shared}\`, so they are graded apart as ${ids}.`);
    return renamed;
  });
  return { handins: unique.sort((a, b) => compareText(a.id, b.id)), notices };
}
