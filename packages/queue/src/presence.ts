import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import type { Redis } from "ioredis";
import { ignore, type Link } from "./connection.ts";
import { callerKey, PREFIX } from "./keys.ts";

const KEY = `${PREFIX}:workers`;
const BEAT_MILLISECONDS = 1000;
const SILENCE_SECONDS = 5;
/** A caller that says goodbye still leaves time for another with the same attachment to be heard. */
const GOODBYE_MILLISECONDS = 1500;

export interface WorkerPresent {
  build: string;
  id: string;
}

/** Containers may share both a host name and a process number, hence the random part. */
export function newWorkerId(): string {
  return [encodeURIComponent(hostname()), process.pid, randomUUID()].join("/");
}

export function describeWorker(id: string): string {
  const [host, pid] = id.split("/");
  return `the worker on ${host} (process ${pid})`;
}

/** Redis's own, since hosts' clocks differ. */
async function secondsNow(redis: Redis): Promise<number> {
  return Number((await redis.time())[0]);
}

/** Calls `beat` now and every second that Redis is there, until the returned function is called. */
export function beating(redis: Redis, beat: () => Promise<unknown>): () => void {
  const beatIfConnected = () => redis.status === "ready" && beat().catch(ignore);
  beatIfConnected();
  const timer = setInterval(beatIfConnected, BEAT_MILLISECONDS);
  return () => clearInterval(timer);
}

export async function announceWorker(redis: Redis, { build, id }: WorkerPresent): Promise<void> {
  const now = await secondsNow(redis);
  await redis
    .multi()
    .zadd(KEY, now, `${build} ${id}`)
    .zremrangebyscore(KEY, 0, now - SILENCE_SECONDS)
    .expire(KEY, 2 * SILENCE_SECONDS)
    .exec();
}

/** Each worker that has been heard from lately. */
export async function workersPresent(redis: Redis): Promise<WorkerPresent[]> {
  const members = await redis.zrangebyscore(KEY, (await secondsNow(redis)) - SILENCE_SECONDS, "+inf");
  return members.map((member) => {
    const space = member.lastIndexOf(" ");
    return { build: member.slice(0, space), id: member.slice(space + 1) };
  });
}

export async function announceCaller(redis: Redis, attachment: string): Promise<void> {
  await redis.set(callerKey(attachment), "", "EX", SILENCE_SECONDS);
}

export async function withdrawCaller(redis: Redis, attachment: string): Promise<void> {
  await redis.pexpire(callerKey(attachment), GOODBYE_MILLISECONDS);
}

export async function isCallerPresent(redis: Redis, attachment: string): Promise<boolean> {
  return (await redis.exists(callerKey(attachment))) > 0;
}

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
