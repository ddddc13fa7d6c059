import { Redis } from "ioredis";
import type { Address } from "./address.ts";

export const PREFIX = "asmgrade";
/** How long Redis keeps what nobody has come back for. */
export const KEEP_SECONDS = 24 * 3600;

const CONNECT_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 500;

export interface Link {
  address: Address;
  /** Only callers and workers of the same build meet. */
  build: string;
  /** For messages to the person. */
  say(message: string): void;
}

export const ignore = () => {};

export function attachmentKey(name: string): string {
  return `${PREFIX}:attachment:${name}`;
}

/** Fails if Redis is not there now. From then on it reconnects without end, and commands wait for that. */
export async function connect({ address: { shown, options }, say }: Link): Promise<Redis> {
  const redis = new Redis({
    ...options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MILLISECONDS,
  });
  let timer: NodeJS.Timeout | undefined;
  const failure = new Promise<never>((_, reject) => {
    redis.on("error", reject);
    timer = setTimeout(() => reject(new Error("it does not answer")), CONNECT_MILLISECONDS);
  });
  try {
    await Promise.race([failure, redis.connect().then(() => redis.ping())]);
  } catch (error) {
    redis.disconnect();
    const { message, code } = error as NodeJS.ErrnoException;
    const advice = /AUTH|WRONGPASS/.test(message)
      ? "Check the password"
      : "Check the address, and that Redis is running";
    // A server that does not know a command quotes it back, and the first command holds the password.
    const cause = options.password ? (code ?? message).replaceAll(options.password, "…") : (code ?? message);
    throw new Error(`cannot use Redis at ${shown} (${cause}). ${advice}.`);
  } finally {
    clearTimeout(timer);
  }
  const announceLoss = () => {
    say(`Lost Redis at ${shown}; trying again.`);
    redis.once("ready", () => {
      say("Redis is back.");
      redis.once("reconnecting", announceLoss);
    });
  };
  redis.once("reconnecting", announceLoss);
  return redis;
}
