import { chmodSync, chownSync, lstatSync, mkdtempSync, readdirSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasEnded, pidNamespace } from "../host/pid.ts";
import { removeTree } from "./tree.ts";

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
