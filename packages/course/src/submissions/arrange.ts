import { openArchive } from "./archives/open.ts";
import { compareText, type Entry, type Opened, peek, Refusal } from "./entry.ts";
import { type Download, type Handin, type Layout, plainHandin } from "./layouts/layout.ts";
import { repositories } from "./layouts/repositories.ts";
import { Allowance, LIMITS } from "./limits.ts";
import { isArchiveName, isClutter, withoutExtension } from "./names.ts";
import type { Hints } from "./submission.ts";

const PROJECT_PART = /^((gnu)?makefile|cmakelists\.txt|package\.json|pom\.xml|src|.*\.(h|hpp)|main\.\w+)$/i;
const CLASS_NAME = /(^|[^a-z])(submissions|students|handins)($|[^a-z])/i;

/** What a folder or archive holds. A damaged archive holds nothing; its own submission will say why. */
async function lookInside(entry: Entry, hints: Hints): Promise<Opened> {
  if (entry.kind !== "file") return { entries: peek(entry) };
  if (!isArchiveName(entry.name)) return { entries: [] };
  try {
    return await openArchive(entry, new Allowance("submission"), hints);
  } catch (error) {
    if (error instanceof Refusal) return { entries: [] };
    throw error;
  }
}

function looksLikeOneProject(entries: Entry[]): boolean {
  return entries.some(({ name }) => name === ".git" || PROJECT_PART.test(name));
}

/**
 * Whether the only child of a download holds the class, rather than being its only student.
 * Zipping a class's folder wraps it in that folder, so in an archive a wrapper is the likelier. On disk it is not.
 */
function wrapsClass(only: Entry, inside: Entry[], parent: { name: string; isArchive: boolean }): boolean {
  const visible = inside.filter((entry) => !isClutter(entry));
  if (visible.length === 0) return false;
  if (CLASS_NAME.test(only.name)) return true;
  if (only.kind !== "folder" || looksLikeOneProject(inside)) return false;
  if (only.name === (parent.isArchive ? withoutExtension(parent.name) : parent.name)) return true;
  return parent.isArchive && (visible.length > 1 || visible[0]?.kind === "folder");
}

export const PLAIN = "plain";

export interface Arrangement {
  layout: string;
  handins: Handin[];
  notices: string[];
}

interface Level extends Download {
  isArchive: boolean;
  depth: number;
}

function belongsToNobody(entry: Entry): boolean {
  return entry.kind === "refused" ? entry.climbs === true : entry.name.startsWith(".");
}

function tidied(all: Entry[], layouts: readonly Layout[]): { entries: Entry[]; notices: string[] } {
  const isPlatforms = ({ kind, name }: Entry) =>
    kind !== "refused" && /^\.[^_]/.test(name) && layouts.some(({ mark }) => mark?.test(name));
  const isLeftOut = (entry: Entry) => belongsToNobody(entry) && !isPlatforms(entry);
  const entries = all
    .filter((entry) => !isClutter(entry) || isPlatforms(entry))
    .sort((a, b) => compareText(a.name, b.name));
  const notices = entries.filter(isLeftOut).map(({ kind, name }) => {
    return `\`${name}\` was left out: ${kind === "refused" ? "its path leads outside the class" : "it is a hidden file"}.`;
  });
  return { entries: entries.filter((entry) => !isLeftOut(entry)), notices };
}

async function asPlatform(download: Download, layouts: readonly Layout[]): Promise<Arrangement | undefined> {
  for (const layout of layouts) {
    const reading = await layout.read(download);
    if (!reading) continue;
    const strays = reading.strays.map(
      ({ name }) => `\`${name}\` is not named like the rest of ${layout.title}, so it is a submission of its own.`,
    );
    return {
      layout: layout.name,
      handins: [...reading.handins, ...reading.strays.map(plainHandin)],
      notices: [...reading.notices, ...strays],
    };
  }
  return undefined;
}

function asPlain(entries: Entry[], notices: string[] = []): Arrangement {
  return { layout: PLAIN, handins: entries.map(plainHandin), notices };
}

async function aroundOnlyChild(only: Entry, parent: Level, layouts: readonly Layout[]): Promise<Arrangement> {
  const { hints } = parent;
  const { entries: inside, notice: onNames = [] } = await lookInside(only, hints);
  const level = { hints, name: only.name, entries: inside, isArchive: only.kind === "file", depth: parent.depth + 1 };
  const wraps = wrapsClass(only, inside, parent);
  // A student's own archives stay shut here, where the limits for a submission do not apply.
  const deeper = wraps || (only.kind === "folder" && !looksLikeOneProject(inside));
  const inner = deeper
    ? await arrange(level, layouts)
    : await asPlatform({ ...level, ...tidied(inside, layouts) }, layouts);
  // One student's project may hold a clone, but never a platform's download.
  if (inner && inner.layout !== PLAIN && (inner.layout !== repositories.name || inner.handins.length > 1)) {
    return { ...inner, notices: inner.notices.concat(onNames) };
  }
  if (inner && wraps) {
    const notice = `\`${only.name}\` was read as holding the class. If it is one student's work, use \`asmgrade check\`.`;
    return { ...inner, notices: [notice, ...inner.notices].concat(onNames) };
  }
  const couldBeClass = tidied(inside, layouts).entries.length > 0 && !looksLikeOneProject(inside);
  const notice = `\`${only.name}\` was read as one student's work. If it holds the class, give its own path.`;
  return asPlain([only], couldBeClass ? [notice] : []);
}

/** Decides which entries are whose work: by a platform's names if it can, else one submission for each child. */
export async function arrange(level: Level, layouts: readonly Layout[]): Promise<Arrangement> {
  const { entries, notices } = tidied(level.entries, layouts);
  const [only, second] = entries;
  const mayWrap = only && !second && level.depth < LIMITS.classWrappers;
  const found =
    (await asPlatform({ ...level, entries }, layouts)) ??
    (mayWrap ? await aroundOnlyChild(only, level, layouts) : asPlain(entries));
  return { ...found, notices: [...notices, ...found.notices] };
}
