import { writeFileSync } from "node:fs";
import { release, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Isolation } from "../host/isolation.ts";
import { isOpenToAll, onPath, SYSTEM_PATH } from "../host/paths.ts";
import { SandboxError } from "../sandbox-error.ts";
import { BOX_FOLDER, bubblewrapOptions } from "./bubblewrap.ts";
import { seccompFilter } from "./seccomp.ts";

export interface Site {
  isolation: Isolation;
  scratch: string;
  account: number | undefined;
  toolPaths: string[];
  hiddenPaths: readonly string[];
}

/** How one isolation level starts the supervisor, and how it gets rid of processes. */
export interface Launch {
  /** The command that the supervisor's own is appended to. */
  prefix: string[];
  /** The scratch folder as the program sees it. */
  folder: string;
  /** The supervisor can signal this sandbox's processes and no others, so it may kill all that it can. */
  confined: boolean;
  /** The kernel counts this sandbox's processes apart from the user's others. */
  countsProcesses: boolean;
  /** A command, run from outside, that kills the whole sandbox. Bubblewrap needs none: it dies with its parent. */
  killer?: (supervisor: number) => string[];
}

export function asAccount(account: number): string[] {
  const [setpriv] = onPath("setpriv", SYSTEM_PATH);
  if (!setpriv) throw new SandboxError("setpriv, from the util-linux package, is not installed.");
  return [setpriv, `--reuid=${account}`, `--regid=${account}`, "--clear-groups", "--no-new-privs"];
}

const countsByNamespace = () => release().localeCompare("5.14", "en", { numeric: true }) >= 0;

function inBubblewrap({ scratch, account, toolPaths, hiddenPaths }: Site): Launch {
  const [bwrap] = onPath("bwrap");
  if (!bwrap) throw new SandboxError("bwrap is not on the PATH.");
  const asRoot = account !== undefined;
  const options = bubblewrapOptions(scratch, asRoot, toolPaths, hiddenPaths);
  const filter = join(scratch, "seccomp");
  writeFileSync(filter, seccompFilter());
  // Bubblewrap takes a filter only from an open descriptor.
  const withFilter = ["/bin/sh", "-c", 'exec "$@" 3<"$0"', filter, bwrap, "--seccomp", "3"];
  return {
    prefix: [...withFilter, ...options, ...(asRoot ? asAccount(account) : [])],
    folder: BOX_FOLDER,
    confined: true,
    countsProcesses: asRoot || countsByNamespace(),
  };
}

function asUnprivilegedUser({ scratch, account }: Site): Launch {
  if (account === undefined) throw new SandboxError("Only root, on Linux, can switch to an unprivileged user.");
  if (!isOpenToAll(dirname(scratch))) {
    const advice = "Set TMPDIR to a folder that any user can reach, such as /tmp.";
    throw new SandboxError(`An unprivileged user cannot enter the temporary folder ${tmpdir()}. ${advice}`);
  }
  const prefix = asAccount(account);
  const killer = () => [...prefix, "/bin/sh", "-c", "kill -s KILL -- -1"];
  return { prefix, folder: scratch, confined: true, countsProcesses: true, killer };
}

function unconfined({ scratch }: Site): Launch {
  const killer = (group: number) => ["/bin/sh", "-c", `kill -s KILL -- -${group}`];
  return { prefix: [], folder: scratch, confined: false, countsProcesses: false, killer };
}

export function planLaunch(site: Site): Launch {
  return { bubblewrap: inBubblewrap, user: asUnprivilegedUser, none: unconfined }[site.isolation](site);
}
