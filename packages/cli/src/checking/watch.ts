import { existsSync, fstatSync, type Stats, statSync } from "node:fs";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { decodeText } from "@asmgrade/base";
import type { SubmittedFile } from "@asmgrade/course/submissions";
import { tell } from "../console.ts";
import type { Checker } from "./checker.ts";

const POLL_MILLISECONDS = 150;
/** A large folder is looked at less often, so that watching takes a small part of one core. */
const REST_PER_WORK = 10;
const CLEAR_SCREEN = "\x1b[2J\x1b[H";
/** What builds and editors leave, beyond the clutter that no submission includes. Vim probes with a file `4913`. */
const BY_PRODUCT =
  /\.(o|d|gch|class|pyc|exe|log|tmp|bak)$|(^|\/)(a\.out|4913|#[^/]*#)$|(^|\/)(build|dist|target|[^/]*\.dSYM)\//i;

async function isByProduct(file: SubmittedFile): Promise<boolean> {
  if (BY_PRODUCT.test(file.path)) return true;
  const mayBeCompiled = file.executable === true && extname(file.path) === "";
  return mayBeCompiled && decodeText(await file.read()).text === undefined;
}

/** Whether the shell sends our own output to this file. */
function isOurOutput({ dev, ino }: Stats): boolean {
  return [1, 2].map((descriptor) => fstatSync(descriptor)).some((ours) => ours.ino === ino && ours.dev === dev);
}

function stamp(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || isOurOutput(stats)) return [];
  return [[path, stats.ino, stats.size, stats.mtimeMs].join(" ")];
}

/** A text that changes whenever the work is saved, renamed, added to or deleted. `path` is what the user typed. */
export async function snapshotOf({ submission, folder }: Checker, path: string): Promise<string> {
  try {
    const alone = stamp(path);
    if (alone.length > 0) return alone.join();
    const { files, refused, wrapper = "" } = await submission.open();
    const stamps = refused.map(({ reason }) => reason);
    for (const file of files) {
      if (await isByProduct(file)) continue;
      const onDisk = join(folder, wrapper, file.document ?? file.path);
      // A file inside an archive has no place on disk.
      stamps.push(...(existsSync(onDisk) ? stamp(onDisk) : [`${file.path} ${file.size}`]));
    }
    return stamps.join("\n");
  } catch (error) {
    // A file may vanish in mid-look. If the trouble lasts, the check itself reports it.
    return String(error);
  }
}

/** Waits until the files differ from `checked`, and have stayed the same for one poll: a save may take several steps. */
async function nextSave(look: () => Promise<string>, checked: string): Promise<string> {
  for (let previous = checked; ; ) {
    const began = performance.now();
    const current = await look();
    if (current !== checked && current === previous) return current;
    previous = current;
    await sleep(Math.max(POLL_MILLISECONDS, REST_PER_WORK * (performance.now() - began)));
  }
}

/**
 * Checks now and after every save, until the process is interrupted. It polls: file events are lost when an editor
 * saves by renaming, and never come on the network drives and shared folders where coursework often lives.
 */
export async function watch(checker: Checker, path: string, checkOnce: () => Promise<void>): Promise<never> {
  const look = () => snapshotOf(checker, path);
  // Each snapshot is taken before its check, so that a save during the check starts another.
  for (let checked = await look(); ; checked = await nextSave(look, checked)) {
    if (process.stdout.isTTY && process.env.TERM !== "dumb") process.stdout.write(CLEAR_SCREEN);
    try {
      await checkOnce();
    } catch (error) {
      tell(`asmgrade: ${error instanceof Error ? error.message : String(error)}`);
    }
    const time = new Date().toTimeString().slice(0, "00:00:00".length);
    tell(`\nChecked at ${time}. Watching ${path === "." ? "this folder" : path} for changes; Ctrl-C stops.\n`);
  }
}
