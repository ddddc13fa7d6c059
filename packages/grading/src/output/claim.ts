import { randomUUID } from "node:crypto";
import { readdirSync, statSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { hasEnded, pidNamespace } from "@asmgrade/sandbox/pid";
import { makeFolders, removeFolder, unlessDiskFails } from "../files.ts";
import { sha256 } from "../hashes.ts";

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
  const heardAt = statSync(join(runs, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // An earlier process may have had our own id.
  const isGone = Number(pid) === process.pid ? heardAt < Date.now() - 1000 * process.uptime() : hasEnded(Number(pid));
  return (host === hostTag() && isGone) || Date.now() - heardAt > SILENCE_MILLISECONDS;
}

/** Each run makes its own folder and then looks for others, so two can never both find themselves alone. */
function tryClaim(runs: string, own: string): boolean {
  makeFolders(join(runs, own));
  const others = readdirSync(runs).filter((name) => name !== own && !name.startsWith("."));
  const isAlone = others.every((name) => isAbandoned(runs, name));
  for (const name of isAlone ? others : [own]) removeFolder(join(runs, name));
  return isAlone;
}

/** Waits until no other run is at work in `runs`, and clears away what killed ones left. */
export async function claim(runs: string, onWait: () => void, signal?: AbortSignal): Promise<Claim> {
  // One process may have several runs.
  const own = `${hostTag()}-${process.pid}-${randomUUID()}`;
  for (let tries = 0; !tryClaim(runs, own); tries++) {
    if (tries === 0) onWait();
    await sleep(RETRY_MILLISECONDS * (1 + Math.random()), undefined, { signal });
  }
  const scratch = join(runs, own);
  // A disk that has failed is reported by the next write that matters, and the next run clears up.
  const heartbeat = setInterval(
    () => unlessDiskFails(() => utimesSync(scratch, new Date(), new Date())),
    HEARTBEAT_MILLISECONDS,
  ).unref();
  return {
    scratch,
    release() {
      clearInterval(heartbeat);
      unlessDiskFails(() => removeFolder(scratch));
    },
  };
}
