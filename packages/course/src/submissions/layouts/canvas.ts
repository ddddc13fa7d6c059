import type { Entry } from "../entry.ts";
import { undoRenaming } from "./canvas-renaming.ts";
import type { Handin, Layout } from "./layout.ts";
import { byOwner, entriesOf, type Part, typedWork } from "./parts.ts";

interface Upload extends Part {
  name?: string;
  userId?: string;
  late: boolean;
  /** Canvas numbers uploads in order. Typed work has no number. */
  upload?: number;
}

const WORK = String.raw`(?:(?<upload>[1-9]\d*)_(?<file>.+)|(?<typed>text|link)\.html)$`;
const ANONYMOUS = new RegExp(`^(?<late>LATE_)?anon_(?<anonymous>[A-Za-z0-9]+)_${WORK}`, "s");
const NAMED = String.raw`^(?<name>[^\sA-Z]*?)(?<late>_LATE|_late)?_`;
// A name may end in a number (`team_2`), so ids of a realistic length are looked for first.
const LONG_IDS = new RegExp(String.raw`${NAMED}(?<userId>[1-9]\d{2,})_(?!\d\d?_)${WORK}`, "s");
const ANY_IDS = new RegExp(String.raw`${NAMED}(?<userId>[1-9]\d*)_${WORK}`, "s");

function parse(entry: Entry): Upload | undefined {
  if (entry.kind === "folder") return undefined;
  const found = (ANONYMOUS.exec(entry.name) ?? LONG_IDS.exec(entry.name) ?? ANY_IDS.exec(entry.name))?.groups;
  if (!found) return undefined;
  const { name, userId, anonymous, late, upload, file, typed } = found;
  return {
    entry,
    owner: userId ?? `anon_${anonymous}`,
    name: name || undefined,
    userId,
    late: late !== undefined,
    upload: upload === undefined ? undefined : Number(upload),
    file: file ?? `${typed}.html`,
  };
}

function isUpload(part: Upload): part is Upload & { upload: number } {
  return part.upload !== undefined;
}

/** Plain names such as `lab_3_2026_x.asm` fit the pattern too, and reading them so would merge students. */
function numbersAreIds(owners: [Upload, ...Upload[]][]): boolean {
  const [first, second] = owners;
  if (first && !second && first.length > 1 && first[0].owner.length <= 2) return false;
  return owners.every((parts) => {
    const uploads = parts.filter(isUpload);
    const oneName = parts.every(({ name }) => name === parts[0].name);
    return oneName && new Set(uploads.map(({ upload }) => upload)).size === uploads.length;
  });
}

/** `<name>[_LATE]_<user id>_<upload id>_<file>`, all in one folder. */
export const canvas: Layout = {
  name: "canvas",
  title: "a Canvas download",
  async read({ entries }) {
    const found = byOwner(entries, parse);
    if (!found || !numbersAreIds(found.owners)) return undefined;
    const handins: Handin[] = [];
    const notices: string[] = [];
    for (const parts of found.owners) {
      const [{ name, userId, owner, file }] = parts;
      const id = name ? `${name}_${owner}` : owner;
      const { kept, replaced } = await undoRenaming(parts.filter(isUpload));
      for (const [older, newer] of replaced) {
        notices.push(`\`${id}\`: \`${newer}\` was read as a later upload of \`${older}\`, and is graded in its place.`);
      }
      handins.push({
        id,
        name,
        identity: userId === undefined ? undefined : { platformId: userId },
        markedLate: parts.some(({ late }) => late),
        entries: () => (kept.length > 0 ? entriesOf(kept) : [typedWork(file)]),
      });
    }
    return { handins, notices, strays: found.strays };
  },
};
