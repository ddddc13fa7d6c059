import { spawnSync } from "node:child_process";
import { lstatSync, mkdirSync, readdirSync, renameSync, rmSync, type Stats } from "node:fs";
import { rmdir } from "node:fs/promises";
import { join } from "node:path";
import { MAX_ENTRIES } from "../limits.ts";
import { isShortage, SandboxError } from "../sandbox-error.ts";

const MAX_PATH_BYTES = 1000;
const SLASH = Buffer.from("/");

/** Paths are bytes, because a program can make names that are not UTF-8. */
export interface TreeEntry {
  path: Buffer;
  stats: Stats;
}

/** A running program may remove an entry while we look at it. */
function entriesIn(folder: Buffer): TreeEntry[] | undefined {
  try {
    return readdirSync(folder, "buffer").flatMap((name) => {
      const path = Buffer.concat([folder, SLASH, name]);
      const stats = lstatSync(path, { throwIfNoEntry: false });
      return stats ? { path, stats } : [];
    });
  } catch (error) {
    if (isShortage(error)) throw error;
    return (error as NodeJS.ErrnoException).code === "EACCES" ? undefined : [];
  }
}

/** All that is under `root`, parents first, following no link. Nothing if it is too big, too deep or locked. */
export function walk(root: string): TreeEntry[] | undefined {
  const entries: TreeEntry[] = [];
  const folders: Buffer[] = [Buffer.from(root)];
  for (const folder of folders) {
    const found = entriesIn(folder);
    if (!found || entries.length + found.length > MAX_ENTRIES || folder.length > MAX_PATH_BYTES) return undefined;
    entries.push(...found);
    folders.push(...found.filter(({ stats }) => stats.isDirectory()).map(({ path }) => path));
  }
  return entries;
}

export function removeTree(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch (error) {
    if (isShortage(error)) throw error;
    // Unlike Node, the system's tools cope with locked folders and with any depth.
    const script = 'chmod -R u+rwx "$1"; rm -rf "$1"';
    const { status, stderr } = spawnSync("/bin/sh", ["-c", script, "sh", path], { env: { PATH: "/usr/bin:/bin" } });
    if (status !== 0) throw new SandboxError(`The scratch folder ${path} could not be removed: ${stderr}`);
  }
}

/** Removing a folder can wait on the disk for longer than a run takes, so it is done aside, where no program looks. */
export class FolderRemover {
  /** Settles once every folder so far is gone. */
  removed: Promise<void> = Promise.resolve();
  private count = 0;

  constructor(private readonly place: string) {
    mkdirSync(place, { mode: 0o700 });
  }

  /** What they hold is removed at once, as the next run needs the room. */
  discard(folders: readonly string[]): void {
    // All are moved first, since a removal under way holds up a move.
    const emptied = folders.flatMap((folder) => this.moveAndEmpty(folder) ?? []);
    // One that stays goes with the scratch folder.
    this.removed = Promise.allSettled([this.removed, ...emptied.map((folder) => rmdir(folder))]).then(() => {});
  }

  /** Anything but an open folder with plain contents is removed here and now, and nothing is returned. */
  private moveAndEmpty(folder: string): string | undefined {
    const aside = join(this.place, String(this.count++));
    try {
      if (lstatSync(folder).isDirectory()) {
        renameSync(folder, aside);
        const prefix = Buffer.from(`${aside}/`);
        for (const name of readdirSync(aside, "buffer")) rmSync(Buffer.concat([prefix, name]), { recursive: true });
        return aside;
      }
    } catch {
      removeTree(aside);
    }
    removeTree(folder);
    return undefined;
  }
}
