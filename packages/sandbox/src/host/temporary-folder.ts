import { mkdtempSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { KB, type Limits, MAX_ENTRIES, MB } from "../limits.ts";
import { isExecutable } from "./paths.ts";

/** A disk with less than this counts as full, as the rest can go between two looks. */
const RESERVE = { bytes: 16 * MB, files: 64 };

const DISK_FULL = "is full";
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "does not exist. Make it",
  ENOTDIR: "is a file, not a folder. Remove it",
  EROFS: "is on a read-only disk. Make that writable",
  EACCES: "may not be written to by this user. Change its permissions",
  EPERM: "may not be written to by this user. Change its permissions",
};

const aboutFolder = (cause: string) => `The temporary folder ${tmpdir()} ${cause}, or set TMPDIR to another folder.`;

const aboutDisk = (cause: string) =>
  `The disk that holds the temporary folder ${tmpdir()} ${cause}. Free some space, or set TMPDIR to another folder.`;

function room(folder: string): { bytes: number; files: number } {
  const { bavail, blocks, bsize, files, ffree } = statfsSync(folder);
  // A file system with no fixed size, or no fixed number of inodes, gives a total of 0.
  return { bytes: blocks === 0 ? Infinity : bavail * bsize, files: files === 0 ? Infinity : ffree };
}

/** On a full disk a right program loses its output without a sign, so its result must not count. */
export function fullDisk(folder: string): string | undefined {
  const { bytes, files } = room(folder);
  if (bytes < RESERVE.bytes) return aboutDisk(DISK_FULL);
  return files < RESERVE.files ? aboutDisk(`${DISK_FULL}: it has no inodes left for new files`) : undefined;
}

/** With less room than `limits` allow, a program can fill the disk and empty it again unseen. */
export function smallDisk(folder: string, limits: Limits): string | undefined {
  const { bytes, files } = room(folder);
  const needed = limits.diskMb * MB + 2 * limits.outputKb * KB + RESERVE.bytes;
  if (bytes >= needed && files >= MAX_ENTRIES + RESERVE.files) return undefined;
  const lack =
    bytes < needed
      ? `${Math.floor(bytes / MB)} MB free, and a program's limits call for ${Math.ceil(needed / MB)} MB`
      : `inodes for only ${files} more files, and a program may make ${MAX_ENTRIES}`;
  return fullDisk(folder) ?? aboutDisk(`is too full: it has ${lack}`);
}

/** Why a system call on the temporary folder failed, where its code says. */
export function explainWrite({ code = "" }: NodeJS.ErrnoException): string | undefined {
  if (code === "EDQUOT") return aboutDisk(`${DISK_FULL}: this user's quota is used up`);
  if (code === "EROFS") return aboutFolder(CAUSES[code] ?? "");
  if (code !== "ENOSPC") return undefined;
  return fullDisk(tmpdir()) ?? aboutDisk(DISK_FULL);
}

/**
 * Why no program can be built or run in the temporary folder, at any isolation level, with what to do about it.
 * Given `limits`, having less room than they allow counts too.
 */
export function temporaryFolderFault(limits?: Limits): string | undefined {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), "asmgrade-trial-"));
    const trial = join(folder, "trial");
    writeFileSync(trial, "#!/bin/sh\n", { mode: 0o700 });
    if (isExecutable(trial)) return limits ? smallDisk(folder, limits) : fullDisk(folder);
    return aboutFolder("is on a disk that is mounted noexec, so no program can run from it. Mount it with exec");
  } catch (thrown) {
    const error = thrown as NodeJS.ErrnoException;
    // These are no fault of the folder, and are named where they are met again.
    if (["EMFILE", "ENFILE", "ENOMEM"].includes(error.code ?? "")) return undefined;
    const cause = CAUSES[error.code ?? ""] ?? `cannot be used (${error.message}). Mend that`;
    return explainWrite(error) ?? aboutFolder(cause);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}
