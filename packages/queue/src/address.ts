import { isIP } from "node:net";
import type { RedisOptions } from "ioredis";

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
