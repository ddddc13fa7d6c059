import { compareText, type Entry } from "./entry.ts";
import type { Download, Handin, Layout } from "./layouts/layout.ts";
import { plainHandin } from "./layouts/plain.ts";
import { repositories } from "./layouts/repositories.ts";
import { LIMITS } from "./limits.ts";
import { isClutter } from "./names.ts";
import { lookInside, looksLikeOneProject, wrapsClass } from "./wrapping.ts";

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
