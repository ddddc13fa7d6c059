import { constants } from "node:os";
import { KB, type Limits, MB } from "../limits.ts";
import type { Ending } from "./ending.ts";

/**
 * The supervisor: a shell that lives in the sandbox and starts each program, so that a run costs one fork and no
 * new namespaces. Arguments reach it as lines of data, which it never evaluates. It ends each answer with "=STATUS".
 * Dash calls the process limit -p and bash calls it -u. A limit that the host refuses is left to the watcher.
 */
export const SUPERVISOR_SCRIPT = `
exec 2>&1
box=$1
umask 022
echo =0
while read -r verb cpu data blocks processes heap count; do
  if [ "$verb" = sweep ]; then
    kill -s KILL -- -1 2>/dev/null
    shared=0
    for kind in shm msg sem; do
      { read -r line && read -r line; } 2>/dev/null </proc/sysvipc/$kind && shared=1
    done
    echo =$shared
    continue
  fi
  set --
  while [ $# -lt "$count" ]; do IFS= read -r word || exit; set -- "$@" "$word"; done
  (
    {
      ulimit -c 0; ulimit -f "$blocks"; ulimit -t $((cpu + 1)); ulimit -S -t "$cpu"; ulimit -n 1024
      ulimit -s 8192
      [ "$data" = - ] || ulimit -d "$data"
      [ "$processes" = - ] || ulimit -u "$processes" || ulimit -p "$processes"
    } 2>/dev/null
    export ASMGRADE_HEAP="$heap"m NODE_OPTIONS="--max-old-space-size=$heap"
    cd "$box/files/work" && exec "$@" <../stdin >>../stdout 2>>../stderr
  )
  echo =$?
done
`;

/** Kills what a run left behind. The answer is 1 if System V shared memory or the like remains. */
export const SWEEP_REQUEST = "sweep\n";

export interface Answer {
  status: number;
  /** What the shell said before the status, such as "Segmentation fault". */
  remark: string;
}

export interface Backstops {
  memory: boolean;
  processes: boolean;
}

const BLOCK_BYTES = 512;
const SIGNAL_BASE = 128;
const CRASH_REMARK = /(Segmentation fault|Aborted|Floating point exception|Bus error|Illegal instruction).*\n$/;
/** What is left of the memory limit is for the runtime's own needs. */
const HEAP_SHARE = 0.75;
/** Java and Node set aside much more than they use. */
const RESERVED_MB = 1536;

/** The kernel's limits sit above the stated ones: the watcher comes first and names the limit, and these back it up. */
export function runRequest(command: readonly string[], limits: Limits, backstops: Backstops): string {
  if (command.some((word) => /[\n\0]/.test(word))) throw new Error("an argument holds a line break or a NUL");
  const header = [
    "run",
    Math.ceil(limits.cpuSeconds) + 1,
    backstops.memory ? Math.ceil(2 * limits.memoryMb + RESERVED_MB) * KB : "-",
    Math.ceil((limits.diskMb * MB + limits.outputKb * KB + MB) / BLOCK_BYTES),
    backstops.processes ? 2 * limits.processes + 16 : "-",
    Math.ceil(limits.memoryMb * HEAP_SHARE),
    command.length,
  ];
  return `${[header.join(" "), ...command].join("\n")}\n`;
}

/** The shell remarks on a signal, and otherwise speaks only when it could not start the program. */
export function startFailure({ status, remark }: Answer): string | undefined {
  return status < SIGNAL_BASE ? remark.trim() || undefined : undefined;
}

/**
 * A shell gives 139 both for `exit(139)` and for signal 11, but remarks only on the signal.
 * When a script wraps the program, the remark is the script's and ends the program's stderr.
 */
export function endingOf({ status, remark }: Answer, stderrTail: string): Ending {
  const signal = Object.entries(constants.signals).find(([, number]) => number === status - SIGNAL_BASE)?.[0];
  return signal && (remark || CRASH_REMARK.test(stderrTail))
    ? { kind: "signal", signal }
    : { kind: "exit", code: status };
}
