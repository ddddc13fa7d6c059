import {
  closeSync,
  constants,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
} from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { decodeBytes, isSystemError, UsageError } from "@asmgrade/base";
import { type Entry, type Opened, specialFile } from "./entry.ts";
import { decodeNames } from "./legacy-names.ts";
import type { Hints } from "./submission.ts";

// Should a file become a link or a pipe after it was listed, reading it must not follow or wait.
const READ_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

function linkTarget(path: Buffer): string {
  const target = decodeBytes(readlinkSync(path, "buffer"));
  const fromLink = isAbsolute(target) ? relative(dirname(decodeBytes(path)), target) : target;
  return fromLink.replaceAll(sep, "/").normalize();
}

/** For a small file, this costs a fraction of the four trips that an asynchronous read makes to another thread. */
function readNow(path: Buffer): Buffer {
  const file = openSync(path, READ_FLAGS);
  try {
    return readFileSync(file);
  } finally {
    closeSync(file);
  }
}

// Paths stay bytes, because a name that is not UTF-8 cannot be opened again from its decoded form.
function entryAt(path: Buffer, name: string, hints: Hints): Entry {
  const stats = lstatSync(path);
  if (stats.isDirectory()) return { kind: "folder", name, children: () => folderAt(path, hints).entries };
  if (stats.isSymbolicLink()) return { kind: "link", name, target: linkTarget(path) };
  if (!stats.isFile()) return specialFile(name);
  const executable = (stats.mode & 0o111) !== 0;
  return { kind: "file", name, size: stats.size, executable, read: async () => readNow(path) };
}

export function folderAt(folder: Buffer, hints: Hints): Opened {
  const raw = readdirSync(folder, "buffer").sort(Buffer.compare);
  const { names, notice } = decodeNames(raw, 1252, hints);
  const entries = raw.map((name, at) =>
    entryAt(Buffer.concat([folder, Buffer.from(sep), name]), (names[at] ?? "").normalize(), hints),
  );
  return { entries, notice };
}

export function unusablePath(path: string, error: NodeJS.ErrnoException): UsageError {
  const absent = error.code === "ENOENT" || error.code === "ENOTDIR";
  return new UsageError(
    absent
      ? `${path} does not exist. Check the path.`
      : `${path} cannot be read (${error.code}). Check the path and its permissions.`,
  );
}

/** What a path that the user typed leads to. Being their own choice, it may be a link. */
export function typedEntry(path: string): Entry {
  try {
    return entryAt(realpathSync.native(path, "buffer"), basename(resolve(path)).normalize(), {});
  } catch (error) {
    throw isSystemError(error) ? unusablePath(path, error) : error;
  }
}
