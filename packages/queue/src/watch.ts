import type { Redis } from "ioredis";
import { ignore, type Link } from "./connection.ts";
import { workersPresent } from "./presence.ts";

const LOOK_MILLISECONDS = 500;

function absence(builds: readonly string[], { build, address }: Link): string {
  if (builds.length === 0) return `no worker is running; start one with \`asmgrade worker --queue ${address.shown}\``;
  return `the workers run another version (${[...new Set(builds)].join(", ")}); install ${build} on them`;
}

/** Calls `giveUp` once nobody could have done any work for `seconds`. Returns a function that ends the watch. */
export function watchWorkers(redis: Redis, link: Link, seconds: number, giveUp: (error: Error) => void): () => void {
  let heardAt = Date.now();
  let obstacle: string | undefined;
  async function look(): Promise<void> {
    const builds = (await workersPresent(redis)).map(({ build }) => build);
    const found = builds.includes(link.build) ? undefined : absence(builds, link);
    if (!found) heardAt = Date.now();
    else if (found !== obstacle) link.say(`Waiting: ${found}.`);
    obstacle = found;
  }
  const timer = setInterval(() => {
    const isConnected = redis.status === "ready";
    if (isConnected) look().catch(ignore);
    if (Date.now() - heardAt <= seconds * 1000 + 2 * LOOK_MILLISECONDS) return;
    const why = (isConnected && obstacle) || `Redis at ${link.address.shown} does not answer`;
    giveUp(new Error(`gave up waiting, as ${why}. Nothing was lost: the same command resumes.`));
  }, LOOK_MILLISECONDS);
  return () => clearInterval(timer);
}
