import { createHash } from "node:crypto";
import { closeSync, fsyncSync, openSync, readdirSync, readSync, writeFileSync } from "node:fs";
import { statsOf } from "./files.ts";

const CHUNK_BYTES = 1 << 16;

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

export const ABSENT = "absent";

/** A short text that changes with whatever reading `path` would give: a file's bytes, or the names in a folder. */
export function stateOf(path: string): string {
  const stats = statsOf(path);
  if (!stats) return ABSENT;
  try {
    if (stats.isDirectory()) return `folder ${sha256(JSON.stringify(readdirSync(path).sort()))}`;
    return stats.isFile() ? hashOfFile(path) : "device";
  } catch {
    return "unreadable";
  }
}
