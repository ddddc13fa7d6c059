import { decodeText, groupBy } from "@asmgrade/base";
import { compareText, type Entry, peek } from "../entry.ts";
import { LIMITS } from "../limits.ts";

const LARGEST_NOTE = 256 * 1024;

/** What a platform's name for an entry says about it. */
export interface Part {
  entry: Entry;
  /** The same for all of one student's entries. */
  owner: string;
  /** The student's own name for the file. Empty for a folder of their files. */
  file: string;
}

/** Groups entries by student. Undefined unless most of them have names that `parse` understands. */
export function byOwner<T extends Part>(
  entries: Entry[],
  parse: (entry: Entry) => T | undefined,
): { owners: [T, ...T[]][]; strays: Entry[] } | undefined {
  const parts: T[] = [];
  const strays: Entry[] = [];
  for (const entry of entries) {
    const part = entry.name.length <= LIMITS.pathBytes ? parse(entry) : undefined;
    if (part) parts.push(part);
    else strays.push(entry);
  }
  if (parts.length === 0 || parts.length < strays.length) return undefined;
  return { owners: [...groupBy(parts, ({ owner }) => owner).values()], strays };
}

/** The entries as the student named them. */
export function entriesOf(parts: Part[]): Entry[] {
  return parts.flatMap(({ entry, file }) => {
    if (entry.kind === "folder" && file === "") return entry.children();
    // The name is the student's to choose, and must stay one step of a path.
    return [/^\.{0,2}$|[/\\]/.test(file) ? entry : { ...entry, name: file }];
  });
}

/** Stands in for work typed into a web page, which keeps neither spacing nor file names. */
export function typedWork(name: string): Entry {
  return { kind: "refused", name, problem: "was typed or linked on the course site. Upload your work as a file." };
}

/** The parts with the latest `time`, and a notice if there were others. */
export function latestAttempt<T extends { time: string }>(id: string, parts: T[]): { latest: T[]; notices: string[] } {
  const times = [...new Set(parts.map(({ time }) => time))].sort(compareText);
  const last = times.at(-1);
  return {
    latest: parts.filter(({ time }) => time === last),
    notices: times.length > 1 ? [`\`${id}\` made ${times.length} attempts. The last, of ${last}, is graded.`] : [],
  };
}

/** The names that only earlier attempts have. The last may have been meant to add to those, not to replace them. */
export function onlyInEarlier<T extends Part>(parts: T[], latest: T[]): string[] | undefined {
  const namesIn = (some: Part[]) =>
    some.flatMap(({ entry, file }) =>
      file === "" && entry.kind === "folder" ? peek(entry).map(({ name }) => name) : file,
    );
  const earlier = parts.filter((part) => !latest.includes(part));
  if (earlier.length === 0) return undefined;
  const graded = new Set(namesIn(latest));
  const names = [...new Set(namesIn(earlier))].filter((name) => !graded.has(name));
  return names.length > 0 ? names : undefined;
}

/** The text of a small file, or nothing: what it would tell us is only a help, and must not stop the class. */
export async function smallText(entry: Entry | undefined): Promise<string> {
  if (entry?.kind !== "file" || entry.size > LARGEST_NOTE) return "";
  return entry.read().then(
    (bytes) => decodeText(bytes).text ?? "",
    () => "",
  );
}

/** The longest start, ending in `separator`, that two or more different names share. */
export function sharedPrefix(names: string[], separator: string): string {
  const sorted = names.toSorted(compareText);
  const [first = "", last = ""] = [sorted[0], sorted.at(-1)];
  if (first === last) return "";
  let length = 0;
  while (length < first.length - 1 && first[length] === last[length]) length++;
  return first.slice(0, first.slice(0, length).lastIndexOf(separator) + 1);
}
