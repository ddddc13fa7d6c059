// What the level `user` does in place of namespaces.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, lstatSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isOpenToAll, isWithin, realPaths, SYSTEM_PATH } from "../host/paths.ts";
import { kernelText } from "../host/shortages.ts";
import { asAccount } from "./launch.ts";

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

const SHARED_FOLDERS = ["/tmp", "/var/tmp", "/dev/shm", "/dev/mqueue", "/run/lock"];
/** Each table in /proc/sysvipc, with the option by which `ipcrm` removes one of its rows. */
const IPC_OPTIONS = { shm: "-m", msg: "-q", sem: "-s" };
const REMOVE_FILES =
  'xargs -0 sh -c \'for path; do [ -L "$path" ] || chmod -R u+rwx "$path"; rm -rf "$path"; done\' sh';

/** Paths are bytes, held as Latin-1, because a program can make names that are not UTF-8. */
function entriesOf(folder: string): string[] {
  const prefix = Buffer.from(folder).toString("latin1");
  return existsSync(folder) ? readdirSync(folder, "latin1").map((name) => `${prefix}/${name}`) : [];
}

/** As options of `ipcrm`. */
function ipcObjectsOf(account: number): string[] {
  return Object.entries(IPC_OPTIONS).flatMap(([kind, option]) => {
    const lines = kernelText(`/proc/sysvipc/${kind}`).trim().split("\n");
    const [headings = [], ...rows] = lines.map((line) => line.trim().split(/\s+/));
    return rows.filter((row) => Number(row[headings.indexOf("cuid")]) === account).map(([, id]) => `${option}${id}`);
  });
}

/** Not as root, so that no link can lead a removal to anything of another's. */
function runAs(account: number, script: string, input: string): void {
  const [program = "", ...args] = [...asAccount(account), "/bin/sh", "-c", script];
  const env = { PATH: SYSTEM_PATH.join(":") };
  const { error } = spawnSync(program, args, { cwd: "/", env, input: Buffer.from(input, "latin1") });
  if (error) throw error;
}

/**
 * Without namespaces, the places that any user can write to cannot be made afresh. This returns a function that removes
 * what the account has added to them. What was there before is left alone, whoever owns it.
 */
export function sharedPlacesCleaner(account: number): () => void {
  const folders = realPaths([...SHARED_FOLDERS, tmpdir()]);
  const before = new Set([...folders.flatMap(entriesOf), ...ipcObjectsOf(account)]);
  const ownerOf = (path: string) => lstatSync(Buffer.from(path, "latin1"), { throwIfNoEntry: false })?.uid;
  return () => {
    const files = folders.flatMap(entriesOf).filter((path) => !before.has(path) && ownerOf(path) === account);
    if (files.length > 0) runAs(account, REMOVE_FILES, files.join("\0"));
    const objects = ipcObjectsOf(account).filter((object) => !before.has(object));
    if (objects.length > 0) runAs(account, "xargs ipcrm", objects.join("\n"));
  };
}
