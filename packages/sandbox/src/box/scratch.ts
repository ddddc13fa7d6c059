import { chmodSync, chownSync, lstatSync, mkdtempSync, readdirSync, realpathSync, statfsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasEnded, pidNamespace } from "../host/pid.ts";
import { MB } from "../limits.ts";
import { SandboxError } from "../sandbox-error.ts";
import { removeTree } from "./tree.ts";

const MIN_FREE_BYTES = 16 * MB;
const sweptFolders = new Set<string>();

/** Containers may share a temporary folder, so each has its own prefix. */
function namePrefix(): string {
  return `asmgrade-box-${pidNamespace().replace(/\D/g, "") || "0"}-`;
}

/** Removes the scratch folders of graders that were killed. */
function sweep(parent: string, prefix: string): void {
  sweptFolders.add(parent);
  for (const name of readdirSync(parent)) {
    if (!name.startsWith(prefix) || !hasEnded(Number.parseInt(name.slice(prefix.length), 10))) continue;
    const stats = lstatSync(join(parent, name), { throwIfNoEntry: false });
    if (stats?.isDirectory() && stats.uid === process.getuid?.()) removeTree(join(parent, name));
  }
}

/** A new folder that only we can change, and that only we and `account` can enter. */
export function makeScratch(account: number | undefined): string {
  const parent = realpathSync(tmpdir());
  const prefix = namePrefix();
  if (!sweptFolders.has(parent)) sweep(parent, prefix);
  const folder = mkdtempSync(join(parent, `${prefix}${process.pid}-`));
  if (account !== undefined) {
    chownSync(folder, 0, account);
    chmodSync(folder, 0o710);
  }
  return folder;
}

/** On a full disk a right program loses its output without a sign, so its result must not count. */
export function requireFreeSpace(folder: string): void {
  const { bavail, bsize, files, ffree } = statfsSync(folder);
  if (bavail * bsize >= MIN_FREE_BYTES && (files === 0 || ffree > 0)) return;
  throw new SandboxError(`The disk that holds ${tmpdir()} is full. Free some space, or set TMPDIR to another folder.`);
}
