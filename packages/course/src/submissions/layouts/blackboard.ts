import type { Entry } from "../entry.ts";
import type { Handin, Layout } from "./layout.ts";
import {
  byOwner,
  entriesOf,
  latestAttempt,
  onlyInEarlier,
  type Part,
  sharedPrefix,
  smallText,
  typedWork,
} from "./parts.ts";

const NAME = /^(.+?)_attempt_(\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-(\d\d)(?:_(.+)|\.txt)$/s;

/** `owner` is the assignment's title and the username together. A receipt has no `file`. */
type Attempt = Part & { time: string };

function parse(entry: Entry): Attempt | undefined {
  const [, owner, date, hour, minute, second, file = ""] = NAME.exec(entry.name) ?? [];
  return owner === undefined ? undefined : { entry, owner, file, time: `${date}T${hour}:${minute}:${second}` };
}

/** Only the first line counts: further down, a receipt quotes the student's own words. */
function personIn(receipt: string): { name?: string; login?: string } {
  const [, name, login] = /^[^:\n]{1,20}: (.{1,200}) \(([^()\n]+)\) *(?:\n|$)/.exec(receipt) ?? [];
  // A group has no username, and its name stands in that place.
  return { name, login: login ?? /^[^:\n]{1,20}: (.{1,200})/.exec(receipt)?.[1]?.trim() };
}

/** Blackboard rewrites unusual characters in a file's name, and keeps the real one in the receipt. */
function originalNames(receipt: string): Map<string, string> {
  const pairs = receipt.matchAll(/^[ \t]*Original filename: (.+)\n[ \t]*Filename: (.+)$/gm);
  return new Map(
    [...pairs].map(([, original = "", stored = ""]) => [stored.trim().normalize(), original.trim().normalize()]),
  );
}

async function handinOf(parts: [Attempt, ...Attempt[]], title: string): Promise<{ handin: Handin; notices: string[] }> {
  const [{ owner }] = parts;
  const uploads = parts.filter(({ file }) => file !== "");
  // An attempt that is only a comment does not replace the work before it.
  const attempts = uploads.length > 0 ? uploads : parts;
  const time = latestAttempt(owner, attempts).latest[0]?.time;
  const receipt = await smallText(parts.find((part) => part.file === "" && part.time === time)?.entry);
  const person = personIn(receipt);
  const fromName = owner.slice(title.length || owner.lastIndexOf("_") + 1);
  const login = person.login !== undefined && owner.endsWith(`_${person.login}`) ? person.login : fromName;
  const originals = originalNames(receipt);
  const { latest, notices } = latestAttempt(login, uploads);
  const files = latest.map((part) => ({ ...part, file: originals.get(part.entry.name) ?? part.file }));
  const entries = () => (files.length > 0 ? entriesOf(files) : [typedWork("The attempt")]);
  return {
    handin: {
      id: login,
      fullId: owner,
      name: person.name,
      identity: { login },
      submittedAt: time,
      passedOver: onlyInEarlier(uploads, latest),
      entries,
    },
    notices,
  };
}

/** `<assignment>_<username>_attempt_<time>_<file>`, and a receipt for each attempt. */
export const blackboard: Layout = {
  name: "blackboard",
  title: "a Blackboard download",
  mark: NAME,
  async read({ entries }) {
    const found = byOwner(entries, parse);
    if (!found) return undefined;
    // The title and the username may both hold underscores. Without a receipt, the title is what all names share.
    const owners = found.owners.map(([{ owner }]) => owner);
    const title = sharedPrefix(owners, "_");
    const read = [];
    for (const parts of found.owners) read.push(await handinOf(parts, title));
    return {
      handins: read.map(({ handin }) => handin),
      notices: read.flatMap(({ notices }) => notices),
      strays: found.strays,
    };
  },
};
