import { posix } from "node:path";
import { compareText, type Entry, type FileEntry, Refusal } from "./entry.ts";
import { LIMITS } from "./limits.ts";
import { isArchiveName, isClutter, isUnreadableArchiveName } from "./names.ts";
import type { SubmittedFile } from "./submission.ts";

export const LEADS_OUTSIDE = "is a link that leads outside the submission. Hand in the file itself.";

/** Where `path` leads once every link along it is replaced, or undefined if that is outside the submission. */
function destination(path: string, links: ReadonlyMap<string, string>): string | undefined {
  const reached: string[] = [];
  const ahead = path.split("/").reverse();
  let hops = 0;
  for (let part = ahead.pop(); part !== undefined; part = ahead.pop()) {
    if (part === "" || part === ".") continue;
    if (part === "..") {
      if (reached.pop() === undefined) return undefined;
      continue;
    }
    const target = links.get([...reached, part].join("/"));
    if (target === undefined) reached.push(part);
    else if (posix.isAbsolute(target)) return undefined;
    else if (++hops > LIMITS.linkHops) return path;
    else ahead.push(...target.split("/").reverse());
  }
  return reached.join("/");
}

/** The files that the link at `path` stands for, or what is wrong with it. Nothing outside `files` can be reached. */
function followLink(
  path: string,
  links: ReadonlyMap<string, string>,
  files: readonly SubmittedFile[],
): SubmittedFile[] | string {
  const target = destination(path, links);
  if (target === undefined) return LEADS_OUTSIDE;
  if (target === "" || path.startsWith(`${target}/`)) return "is a link to a folder that holds it. Remove the link.";
  const reached = files.filter((file) => file.path === target || file.path.startsWith(`${target}/`));
  if (reached.length === 0) return "is a link to something that was not handed in. Hand in the file itself.";
  return reached.map((file) => ({ ...file, path: path + file.path.slice(target.length) }));
}

export interface Problem {
  path: string;
  /** The rest of a sentence that starts with the path. */
  problem: string;
}

export interface Found {
  files: SubmittedFile[];
  problems: Problem[];
}

export function checkCount(count: number): void {
  if (count > LIMITS.files) throw new Refusal(`holds more than ${LIMITS.files} files and folders.`);
}

function problemWithPath(name: string, path: string): string | undefined {
  if (name.includes("\0")) return "has a character in its name that no file may have. Rename it.";
  if (Buffer.byteLength(name) > LIMITS.nameBytes || Buffer.byteLength(path) > LIMITS.pathBytes) {
    return "has too long a name or path. Shorten it.";
  }
  if (path.split("/").length > LIMITS.folderDepth) {
    return `is more than ${LIMITS.folderDepth} folders deep. Move it nearer the top.`;
  }
  return undefined;
}

/** Lists everything under `top` without reading any file. Archives are set aside, each named by its path. */
export function walk(top: Entry[]): Found & { archives: FileEntry[] } {
  const files: SubmittedFile[] = [];
  const problems: Problem[] = [];
  const archives: FileEntry[] = [];
  const links = new Map<string, string>();
  const seen = new Set<string>();
  let count = 0;

  function addFile(entry: FileEntry, path: string): void {
    if (isArchiveName(entry.name)) archives.push({ ...entry, name: path });
    else if (!isUnreadableArchiveName(entry.name)) {
      files.push({ path, size: entry.size, executable: entry.executable, read: entry.read });
    } else problems.push({ path, problem: "is a kind of archive that cannot be opened. Hand in a .zip or .tar.gz." });
  }

  function visit(entries: Entry[], folder: string): void {
    for (const entry of entries.toSorted((a, b) => compareText(a.name, b.name))) {
      if (isClutter(entry)) continue;
      checkCount(++count);
      const path = folder + entry.name;
      const problem = seen.has(path) ? "is the name of two things. Rename one." : problemWithPath(entry.name, path);
      seen.add(path);
      if (entry.kind === "refused") problems.push({ path, problem: entry.problem });
      else if (problem) problems.push({ path, problem });
      else if (entry.kind === "folder") visit(entry.children(), `${path}/`);
      else if (entry.kind === "link") links.set(path, entry.target);
      else addFile(entry, path);
    }
  }

  visit(top, "");
  const ordinary = [...files];
  for (const path of links.keys()) {
    const reached = followLink(path, links, ordinary);
    if (typeof reached === "string") problems.push({ path, problem: reached });
    else checkCount(files.push(...reached));
  }
  return { files, problems, archives };
}
