import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:net";
import { isShortage, SandboxError } from "../sandbox-error.ts";
import { processesOf, readProcess } from "./processes.ts";

/** A user and group id that one sandbox has to itself. */
export interface Account {
  id: number;
  release(): void;
}

// Above ordinary accounts, between the ranges that systemd hands out, and within a container's 65,536 ids.
const FIRST_ID = 60_600;
const LAST_ID = 61_100;
/** Many containers never collect ended processes, and those count against the account's limit. */
const MAX_ZOMBIES = 16;

/** An abstract socket's name is a host-wide lock that the kernel frees however its holder dies. */
function lock(id: number): Promise<Server | undefined> {
  return new Promise((resolve, reject) => {
    const server = createServer((connection) => connection.destroy()).unref();
    server.once("error", (error) => (isShortage(error) ? reject(error) : resolve(undefined)));
    server.listen({ path: `\0asmgrade-account-${id}`, exclusive: true }, () => resolve(server));
  });
}

function isUnused(id: number): boolean {
  const pids = processesOf(id);
  return pids.length <= MAX_ZOMBIES && !pids.some((pid) => readProcess(pid));
}

/** Every process of the account gets killed, so it must be one that nobody else has or uses. */
export async function claimAccount(): Promise<Account> {
  const named = readFileSync("/etc/passwd", "utf8");
  for (let id = FIRST_ID; id <= LAST_ID; id++) {
    const held = named.includes(`:${id}:`) ? undefined : await lock(id);
    if (!held) continue;
    if (isUnused(id)) return { id, release: () => held.close() };
    held.close();
  }
  throw new SandboxError(`No user id from ${FIRST_ID} to ${LAST_ID} is free for the sandbox.`);
}
