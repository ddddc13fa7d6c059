import { groupBy, listed } from "@asmgrade/base";
import { type Hints, isNamed } from "../submission.ts";
import { type CanvasName, type Evidence, hasRealIds, readNames, usersOf } from "./canvas-names.ts";
import { undoRenaming } from "./canvas-renaming.ts";
import type { Handin, Layout } from "./layout.ts";
import { byOwner, entriesOf, typedWork } from "./parts.ts";

type Owner = [CanvasName, ...CanvasName[]];

const CHOICES_SHOWN = 10;
const OLD_LATE = "_late";
const BECAUSE: Readonly<Record<Evidence, string>> = {
  ids: "The ids in the gradebook or roster decided",
  files: "The other files' numbers decided",
  guess: "Nothing decided, so give the Canvas gradebook with --gradebook to be sure. The likelier was taken",
};

function isUpload(part: CanvasName): part is CanvasName & { upload: bigint } {
  return part.upload !== undefined;
}

/** Plain names such as `lab_3_2026_x.asm` fit the pattern too, and reading them so would merge students. */
function numbersAreIds(owners: Owner[]): boolean {
  const [first, second] = owners;
  const isDoubtful = (part: CanvasName) => part.owner.length <= 2 || (part.settledBy === "files" && !hasRealIds(part));
  if (first && !second && first.length > 1 && first.every(isDoubtful)) return false;
  return owners.every((parts) => {
    const uploads = parts.filter(isUpload);
    const oneName = parts.every(({ name }) => name === parts[0].name);
    return oneName && new Set(uploads.map(({ upload }) => upload)).size === uploads.length;
  });
}

function choiceNotices(owners: Owner[]): string[] {
  const chosen = owners.flatMap((parts) => parts.find(({ settledBy }) => settledBy) ?? []);
  return [...groupBy(chosen, ({ settledBy = "guess" }) => settledBy)].map(([evidence, names]) => {
    const shown = names
      .slice(0, CHOICES_SHOWN)
      .map(({ entry, userId, file }) => `\`${entry.name}\` is user ${userId}'s \`${file}\``);
    const more = names.length > shown.length ? [`${names.length - shown.length} more were read likewise`] : [];
    return `Some names can be read in two ways. ${BECAUSE[evidence]}: ${listed([...shown, ...more], "and")}.`;
  });
}

/** Older Canvas wrote `_late`, as a group's own name may end. It marks lateness if that shows, and otherwise not. */
function lowerCaseLate(owners: Owner[], hints: Hints): { late: Set<Owner>; notices: string[] } {
  if (owners.flat().some(({ late }) => late)) return { late: new Set(), notices: [] };
  const ending = owners.filter(([{ name }]) => name.endsWith(OLD_LATE));
  const users = usersOf(hints, []);
  const isPerson = ([{ userId, name }]: Owner) => isNamed(users.get(userId), name.slice(0, -OLD_LATE.length));
  const isMark = ending.length > 1 || ending.some(isPerson);
  const read = isMark ? "Canvas's mark of lateness" : "part of the name, not as a mark of lateness";
  const notices = ending
    .slice(0, 1)
    .map(([{ entry }]) => `\`${OLD_LATE}\`, as in \`${entry.name}\`, was read as ${read}.`);
  return { late: new Set(isMark ? ending : []), notices };
}

/** `<name>[_LATE]_<user id>_<upload id>_<file>`, all in one folder. */
export const canvas: Layout = {
  name: "canvas",
  title: "a Canvas download",
  async read({ entries, hints }) {
    const names = readNames(entries, hints);
    const found = byOwner(entries, (entry) => names.get(entry));
    if (!found || !numbersAreIds(found.owners)) return undefined;
    const handins: Handin[] = [];
    const old = lowerCaseLate(found.owners, hints);
    const notices = [...choiceNotices(found.owners), ...old.notices];
    for (const parts of found.owners) {
      const [{ userId, owner, file }] = parts;
      const name = old.late.has(parts) ? parts[0].name.slice(0, -OLD_LATE.length) : parts[0].name;
      const id = name ? `${name}_${owner}` : owner;
      const { kept, replaced } = await undoRenaming(parts.filter(isUpload), hints);
      for (const [older, newer] of replaced) {
        notices.push(`\`${id}\`: \`${newer}\` was read as a later upload of \`${older}\`, and is graded in its place.`);
      }
      handins.push({
        id,
        name: name || undefined,
        identity: userId === undefined ? undefined : { platformId: userId },
        markedLate: old.late.has(parts) || parts.some(({ late }) => late),
        passedOver: replaced.length > 0 ? replaced.map(([older]) => older) : undefined,
        entries: () => (kept.length > 0 ? entriesOf(kept) : [typedWork(file)]),
      });
    }
    return { handins, notices, strays: found.strays };
  },
};
