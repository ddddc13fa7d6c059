import { lstatSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { rmdir } from "node:fs/promises";
import { join } from "node:path";
import { removeTree } from "./tree.ts";

/** Removing a folder can wait on the disk for longer than a run takes, so it is done aside, where no program looks. */
export class SpentFolders {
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
