import { closeSync, fstatSync, openSync, readSync, writeFileSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { InputError, UsageError } from "@asmgrade/base";
import { makeFolders } from "@asmgrade/grading/files";

const MAX_INPUT_MEGABYTES = 64;
const MAX_INPUT_BYTES = MAX_INPUT_MEGABYTES * 2 ** 20;
const CHUNK_BYTES = 1 << 16;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder; check the path",
  ENOTDIR: "part of the path is not a folder; check the path",
  EEXIST: "part of the path is not a folder; check the path",
  EISDIR: "it is a folder; name a file",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full: your quota is used up",
  ENAMETOOLONG: "the name is too long",
  EROFS: "the file system is read-only; choose another place",
};

function asUsageError(action: string, path: string, error: unknown): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
  return cause ? new UsageError(`cannot ${action} ${path}: ${cause}`) : error;
}

/** Retries a call on a terminal or pipe that is non-blocking and not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      // A reader such as `head` has seen enough.
      if (code === "EPIPE") process.exit();
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** What is there to read now, waiting for at least one byte; empty at the end. */
export function readChunk(descriptor: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const size = whenReady(() => readSync(descriptor, chunk));
  // A copy, so that a short read does not keep a whole chunk alive.
  return Buffer.from(chunk.subarray(0, size));
}

/** Writes before returning. A stream would queue all that a long run prints, as a run never yields. */
export function writeNow(descriptor: number, content: Uint8Array | string): void {
  const bytes = Buffer.from(content);
  for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
}

function readAll(descriptor: number, path: string): Uint8Array {
  // A file fits at once, and so is never copied. A pipe gives no size.
  let room = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, MAX_INPUT_BYTES) + CHUNK_BYTES);
  let size = 0;
  while (size <= MAX_INPUT_BYTES) {
    if (size === room.length) room = Buffer.concat([room], 2 * size);
    const read = whenReady(() => readSync(descriptor, room.subarray(size)));
    if (read === 0) return room.subarray(0, size);
    size += read;
  }
  throw new InputError(`${path} is over the limit of ${MAX_INPUT_MEGABYTES} MB; check that it is the right file`);
}

/** A file named on the command line; `-` is stdin. */
export function readInput(path: string): Uint8Array {
  if (path === "-") return readAll(0, "the input");
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    return readAll(descriptor, path);
  } catch (error) {
    throw asUsageError("read", path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Writes a file, and makes any folder that its path needs. */
export function writeWithFolders(path: string, content: string): void {
  try {
    makeFolders(dirname(path));
    writeFileSync(path, content);
  } catch (error) {
    throw asUsageError("write", path, error);
  }
}

/** To the file, or else to stdout. */
export function writeOutput(path: string | undefined, content: Uint8Array | string, { binary = false } = {}): void {
  if (path === undefined || path === "-") {
    if (binary && process.stdout.isTTY)
      throw new UsageError("this format is binary; name a file with -o, or choose a text --format");
    process.stdout.write(content);
    return;
  }
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw asUsageError("write", path, error);
  }
}
