import { existsSync, mkdirSync, realpathSync, rmSync, type Stats, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { isSystemError } from "@asmgrade/base";

/** Inside an output folder: the cache, the list of what we wrote, and unfinished work. */
export const STATE_FOLDER = ".asmgrade";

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

export function removeFolder(path: string): void {
  rmSync(path, { recursive: true, force: true });
}

/** Equal for two names of one place, which need not exist. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}

/** Whether `path` is `folder` or lies under it. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The way from `folder` to `path`, with `/` on every system. */
export const pathFrom = (folder: string, path: string) => relative(folder, path).replaceAll(sep, "/");

/** The deepest folder that holds `folder` and all of `paths`. */
export function commonFolder(folder: string, paths: readonly string[]): string {
  const holdsAll = folder === dirname(folder) || paths.every((path) => isWithin(path, folder));
  return holdsAll ? folder : commonFolder(dirname(folder), paths);
}

/** Undefined when a system call fails, for work that a run can do without. */
export function unlessDiskFails<T>(work: () => T, onFailure?: (error: NodeJS.ErrnoException) => void): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!isSystemError(error)) throw error;
    onFailure?.(error);
    return undefined;
  }
}

/** Any text may be tried as a path, so a failure only means that it is not one. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string) => statsOf(path)?.isFile() === true;
