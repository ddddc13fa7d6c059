import { mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";

/** As `mkdir -p`. Node's own `recursive` reports a read-only or a full disk as ENOENT. */
export function makeFolders(path: string): void {
  const isFolder = (place: string) => statSync(place, { throwIfNoEntry: false })?.isDirectory();
  if (isFolder(path)) return;
  if (dirname(path) !== path) makeFolders(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    // Another run may have made it meanwhile.
    if (!isFolder(path)) throw error;
  }
}
