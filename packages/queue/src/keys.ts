// BullMQ's own keys never expire, so its jobs hold only ids. All that is private is in the keys below, each of which
// gets its time to live in the command that writes it, as any process may be killed at any moment.
import type { Redis } from "ioredis";

export const PREFIX = "asmgrade";
/** How long Redis keeps what nobody has come back for. */
export const KEEP_SECONDS = 24 * 3600;

/** What all of a caller's jobs need. */
export const attachmentKey = (name: string) => `${PREFIX}:attachment:${name}`;

/** Exists while somebody is waiting for the jobs of that attachment. */
export const callerKey = (name: string) => `${PREFIX}:caller:${name}`;

export function jobKeys(build: string, id: string) {
  const key = (part: string) => `${PREFIX}:${part}:${build}:${id}`;
  /** `declined` is a hash, from each worker that has declined the job to its reason. */
  return { input: key("input"), outcome: key("outcome"), declined: key("declined") };
}

/** Keeps `key` for a day from now, and sends its text only if Redis lacks it. */
export async function keep(redis: Redis, key: string, text: () => string): Promise<void> {
  if (!(await redis.expire(key, KEEP_SECONDS))) await redis.set(key, text(), "EX", KEEP_SECONDS);
}

/** Release 0.1.0 left submissions and results in BullMQ's jobs and events. This gives those their day too. */
export async function expireOldKeys(redis: Redis): Promise<void> {
  for await (const keys of redis.scanStream({ match: `${PREFIX}:*`, count: 1000 })) {
    for (const key of keys as string[]) {
      if (/:(events|work-\w+)$/.test(key) && (await redis.ttl(key)) === -1) await redis.expire(key, KEEP_SECONDS);
    }
  }
}
