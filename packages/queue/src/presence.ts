import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";
import { ignore, PREFIX } from "./connection.ts";

const KEY = `${PREFIX}:workers`;
const BEAT_MILLISECONDS = 1000;
const SILENCE_SECONDS = 5;

/** Redis's own, since hosts' clocks differ. */
async function secondsNow(redis: Redis): Promise<number> {
  return Number((await redis.time())[0]);
}

/** Lists this worker as present, until the returned function is called. */
export function announce(redis: Redis, build: string): () => void {
  const member = `${build} ${randomUUID()}`;
  async function beat(): Promise<void> {
    const now = await secondsNow(redis);
    await redis
      .multi()
      .zadd(KEY, now, member)
      .zremrangebyscore(KEY, 0, now - SILENCE_SECONDS)
      .exec();
  }
  const beatIfConnected = () => redis.status === "ready" && beat().catch(ignore);
  beatIfConnected();
  const timer = setInterval(beatIfConnected, BEAT_MILLISECONDS);
  return () => clearInterval(timer);
}

/** The build of each worker that has been heard from lately. */
export async function buildsPresent(redis: Redis): Promise<string[]> {
  const members = await redis.zrangebyscore(KEY, (await secondsNow(redis)) - SILENCE_SECONDS, "+inf");
  return members.map((member) => member.slice(0, member.lastIndexOf(" ")));
}
