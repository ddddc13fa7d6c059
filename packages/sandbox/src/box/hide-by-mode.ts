import { chmodSync, lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isOpenToAll, isWithin, realPaths } from "../host/paths.ts";

const OTHERS = 0o007;
const originalModes = new Map<string, number>();

function reopenAll(): void {
  for (const [path, mode] of originalModes) if (lstatSync(path, { throwIfNoEntry: false })) chmodSync(path, mode);
}

function close(path: string, toolPaths: string[]): void {
  const stats = lstatSync(path);
  if (stats.isSymbolicLink() || !(stats.mode & OTHERS) || toolPaths.includes(path)) return;
  if (toolPaths.some((tool) => isWithin(tool, path))) {
    for (const name of readdirSync(path)) close(join(path, name), toolPaths);
    return;
  }
  chmodSync(path, stats.mode & ~OTHERS);
  if (originalModes.size === 0) process.once("exit", reopenAll);
  originalModes.set(path, stats.mode);
}

/**
 * Without namespaces only permissions can hide a folder, so it is closed to other users until this process exits.
 * One that holds the scratch folder, such as /tmp itself, has to stay open.
 */
export function hideByMode(hiddenPaths: readonly string[], toolPaths: string[], scratch: string): void {
  for (const path of realPaths(hiddenPaths)) {
    if (!isWithin(scratch, path) && isOpenToAll(join(path, ".."))) close(path, toolPaths);
  }
}
