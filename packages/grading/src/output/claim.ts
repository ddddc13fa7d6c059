import { readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { hasEnded, pidNamespace } from "@asmgrade/sandbox/pid";
import { makeFolders } from "../files.ts";
import { isSystemError, sha256 } from "./files.ts";

const HEARTBEAT_MILLISECONDS = 2000;
/** For a run on another host, or one whose process id has been given to something else. */
const SILENCE_MILLISECONDS = 60_000;
const RETRY_MILLISECONDS = 200;

/** The sole right to write to an output folder, with a place for unfinished files. */
export interface Claim {
  scratch: string;
  release(): void;
}

/** A process id means something only on its own host, and in its own container. */
function hostTag(): string {
  return sha256(hostname() + pidNamespace()).slice(0, 12);
}

function isAbandoned(runs: string, name: string): boolean {
  const [host, pid] = name.split("-");
  if (host === hostTag() && hasEnded(Number(pid))) return true;
  const heardAt = statSync(join(runs, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - heardAt > SILENCE_MILLISECONDS;
}

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

/** A disk that has failed is reported by the next write that matters, and the next run clears up. */
function ifPossible(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}

/** Each run makes its own folder and then looks for others, so two can never both find themselves alone. */
function tryClaim(runs: string, own: string): boolean {
  makeFolders(join(runs, own));
  const others = readdirSync(runs).filter((name) => name !== own && !name.startsWith("."));
  const isAlone = others.every((name) => isAbandoned(runs, name));
  for (const name of isAlone ? others : [own]) remove(join(runs, name));
  return isAlone;
}

/** Waits until no other run is at work in `runs`, and clears away what killed ones left. */
export async function claim(runs: string, onWait: () => void): Promise<Claim> {
  const own = `${hostTag()}-${process.pid}`;
  for (let tries = 0; !tryClaim(runs, own); tries++) {
    if (tries === 0) onWait();
    await sleep(RETRY_MILLISECONDS * (1 + Math.random()));
  }
  const scratch = join(runs, own);
  const heartbeat = setInterval(
    () => ifPossible(() => utimesSync(scratch, new Date(), new Date())),
    HEARTBEAT_MILLISECONDS,
  ).unref();
  return {
    scratch,
    release() {
      clearInterval(heartbeat);
      ifPossible(() => remove(scratch));
    },
  };
}
