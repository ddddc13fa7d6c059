import { closeSync, fstatSync, futimesSync, lstatSync, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** Longer than a tick of any Linux kernel's clock. */
const MAX_WAITS = 12;

const changeTimeOf = (path: string) => lstatSync(path, { bigint: true }).ctimeNs;

/** Whether the file system's clock, as read from the file `clock`, gets past `time` in a few milliseconds. */
async function passes(time: bigint, clock: string): Promise<boolean> {
  const file = openSync(clock, "a");
  try {
    for (let waits = 0; waits < MAX_WAITS; waits++) {
      futimesSync(file, 0, 0);
      if (fstatSync(file, { bigint: true }).ctimeNs > time) return true;
      await sleep(1);
    }
    return false;
  } finally {
    closeSync(file);
  }
}

/**
 * Returns a function that says whether a folder's entries, mode, times or attributes may have changed. Each of those
 * moves its change time, which no program can set back, unless the clock has not ticked. `clock` is a path of ours on
 * the same disk, by which to wait for that tick.
 */
export async function watchFolder(folder: string, clock?: string): Promise<() => boolean> {
  const before = changeTimeOf(folder);
  const isSure = clock === undefined || (await passes(before, clock));
  return () => !isSure || changeTimeOf(folder) !== before;
}
