import { readdirSync, type Stats, statSync } from "node:fs";
import { hashOfFile, sha256 } from "../output/files.ts";

export const ABSENT = "absent";

/** Any text may be tried as a path, so a failure only means that it is not one. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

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
