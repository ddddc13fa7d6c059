import { isIP } from "node:net";
import { Redis, type RedisOptions } from "ioredis";

const DEFAULT_PORT = 6379;

export interface Address {
  /** Without the password: the only form that may be shown. */
  shown: string;
  options: Pick<RedisOptions, "host" | "port" | "db" | "username" | "password" | "tls">;
}

/** Undefined unless it is `redis[s]://[[USER]:PASSWORD@]HOST[:PORT][/DB]`. The URL's own password comes first. */
export function parseAddress(text: string, otherPassword?: string): Address | undefined {
  try {
    const { protocol, hostname, port, pathname, search, hash, username, password } = new URL(text);
    if (!/^rediss?:$/.test(protocol) || !hostname || !/^\/?\d*$/.test(pathname) || search || hash) return undefined;
    const host = hostname.replace(/^\[|\]$/g, "");
    // A proxy may route by the server's name, which Node sends only when given it. TLS allows no address or final dot.
    const servername = isIP(host) ? undefined : host.replace(/\.$/, "");
    const options = {
      host,
      port: Number(port || DEFAULT_PORT),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || otherPassword || undefined,
      tls: protocol === "rediss:" ? { servername } : undefined,
    };
    return { shown: `${protocol}//${hostname}:${options.port}${pathname}`, options };
  } catch {
    // The parser's own error quotes the text, password and all.
    return undefined;
  }
}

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

/** What to do about a first connection that failed with this code or message. */
function adviceFor(cause: string, usesTls: boolean): string {
  if (/AUTH|WRONGPASS/.test(cause)) return "Check the password";
  if (/ALTNAME/.test(cause)) return "Its certificate is for another name; use that name in the address";
  if (/CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/.test(cause))
    return "Its certificate is out of date, or this host's clock is wrong";
  if (/CERT|UNABLE_TO_VERIFY/.test(cause)) {
    return "Its certificate is not trusted; set NODE_EXTRA_CA_CERTS to the file of the authority that signed it";
  }
  if (/ECONNRESET|EPIPE|EPROTO|ERR_SSL|closed|ETIMEDOUT/.test(cause)) {
    return `Check the address, and whether that port needs ${usesTls ? "redis://" : "rediss://"}`;
  }
  return "Check the address, and that Redis is running";
}

/** Fails if Redis is not there now. From then on it reconnects without end, and commands wait for that. */
export async function connect({ address: { shown, options }, say }: Link): Promise<Redis> {
  const redis = new Redis({
    ...options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MILLISECONDS,
  });
  const silence = new Error("it does not answer");
  let timer: NodeJS.Timeout | undefined;
  const failure = new Promise<never>((_, reject) => {
    redis.on("error", reject);
    timer = setTimeout(() => reject(silence), CONNECT_MILLISECONDS);
  });
  try {
    await Promise.race([failure, redis.connect().then(() => redis.ping())]);
  } catch (error) {
    redis.disconnect();
    const { message, code } = error as NodeJS.ErrnoException;
    const advice = adviceFor(error === silence ? "ETIMEDOUT" : (code ?? message), options.tls !== undefined);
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
