import { openArchive } from "./archives/open.ts";
import { type Entry, type Opened, peek, Refusal } from "./entry.ts";
import type { Hints } from "./hints.ts";
import { Allowance } from "./limits.ts";
import { isArchiveName, isClutter, withoutExtension } from "./names.ts";

const PROJECT_PART = /^((gnu)?makefile|cmakelists\.txt|package\.json|pom\.xml|src|.*\.(h|hpp)|main\.\w+)$/i;
const CLASS_NAME = /(^|[^a-z])(submissions|students|handins)($|[^a-z])/i;

/** What a folder or archive holds. A damaged archive holds nothing; its own submission will say why. */
export async function lookInside(entry: Entry, hints: Hints): Promise<Opened> {
  if (entry.kind !== "file") return { entries: peek(entry) };
  if (!isArchiveName(entry.name)) return { entries: [] };
  try {
    return await openArchive(entry, Allowance.forSubmission(), hints);
  } catch (error) {
    if (error instanceof Refusal) return { entries: [] };
    throw error;
  }
}

export function looksLikeOneProject(entries: Entry[]): boolean {
  return entries.some(({ name }) => name === ".git" || PROJECT_PART.test(name));
}

/**
 * Whether the only child of a download holds the class, rather than being its only student.
 * Zipping a class's folder wraps it in that folder, so in an archive a wrapper is the likelier. On disk it is not.
 */
export function wrapsClass(only: Entry, inside: Entry[], parent: { name: string; isArchive: boolean }): boolean {
  const visible = inside.filter((entry) => !isClutter(entry));
  if (visible.length === 0) return false;
  if (CLASS_NAME.test(only.name)) return true;
  if (only.kind !== "folder" || looksLikeOneProject(inside)) return false;
  if (only.name === (parent.isArchive ? withoutExtension(parent.name) : parent.name)) return true;
  return parent.isArchive && (visible.length > 1 || visible[0]?.kind === "folder");
}
