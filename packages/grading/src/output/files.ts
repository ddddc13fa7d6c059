import { createHash } from "node:crypto";
import { closeSync, fsyncSync, openSync, readSync, writeFileSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";

/** Inside an output folder: the cache, the list of what we wrote, and unfinished work. */
export const STATE_FOLDER = ".asmgrade";

export const RESULTS_FILE = "results.json";

const CHUNK_BYTES = 1 << 16;

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

/** Whether `path` is `folder` or lies under it. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

export function hashOfFile(path: string): string {
  const hash = createHash("sha256");
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const file = openSync(path, "r");
  try {
    for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk)) hash.update(chunk.subarray(0, size));
  } finally {
    closeSync(file);
  }
  return hash.digest("hex");
}

/** Returns the hash of what it wrote. With `flush`, that is on the disk itself by then. */
export function writePieces(path: string, pieces: Iterable<string>, { flush = false } = {}): string {
  const hash = createHash("sha256");
  const file = openSync(path, "w");
  try {
    for (const piece of pieces) {
      const bytes = Buffer.from(piece);
      writeFileSync(file, bytes);
      hash.update(bytes);
    }
    if (flush) fsyncSync(file);
  } finally {
    closeSync(file);
  }
  return hash.digest("hex");
}
