import { setTimeout as sleep } from "node:timers/promises";
import { tell } from "../console.ts";
import type { Checker } from "./checker.ts";
import { snapshotOf } from "./snapshot.ts";

const POLL_MILLISECONDS = 150;
/** A large folder is looked at less often, so that watching takes a small part of one core. */
const REST_PER_WORK = 10;
const CLEAR_SCREEN = "\x1b[2J\x1b[H";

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
