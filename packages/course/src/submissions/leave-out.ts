import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import type { Entry } from "./entry.ts";

/** What `grade` leaves in every folder that it has written reports to. */
const OUTPUT_MARK = join(".asmgrade", "written.json");

function without(entries: Entry[], folder: string, paths: readonly string[], notices: string[]): Entry[] {
  return entries.flatMap((entry): Entry[] => {
    const path = join(folder, entry.name);
    if (paths.includes(path)) return [];
    if (entry.kind !== "folder") return [entry];
    if (existsSync(join(path, OUTPUT_MARK))) {
      notices.push(`\`${entry.name}\` was left out: it holds the reports of an earlier run.`);
      return [];
    }
    if (!paths.some((inner) => inner.startsWith(path + sep))) return [entry];
    // A folder that only leads to what is left out, as `reports/out` does, is nobody's work either.
    const children = without(entry.children(), path, paths, notices);
    return children.length > 0 ? [{ ...entry, children: () => children }] : [];
  });
}

/** The entries of a class's folder, less the instructor's own files and folders at `paths`. */
export function leavingOut(
  entries: Entry[],
  folder: string,
  paths: readonly string[],
): { entries: Entry[]; notices: string[] } {
  const real = (path: string) => realpathSync.native(path).normalize();
  const notices: string[] = [];
  return { entries: without(entries, real(folder), paths.filter(existsSync).map(real), notices), notices };
}
