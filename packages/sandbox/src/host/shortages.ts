import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Limits, MB } from "../limits.ts";

/** Far more than a program needs, and far less than any host gives by default. */
const OPEN_FILES = 128;

/** Empty where there is no such file, as on macOS. */
export const kernelText = (path: string): string => (existsSync(path) ? readFileSync(path, "latin1") : "");

/** A kernel's count of the times that it denied something to a process that was within its own limits. */
interface Counter {
  path: string;
  pattern: RegExp;
  cause: string;
}

/** The `pids.events` of our control group and of those above it, in either version of control groups. */
function processCounters(): string[] {
  const groups = kernelText("/proc/self/cgroup");
  const pids = groups.match(/^\d+:pids:(\/.*)/m)?.[1];
  const [root, own] = pids ? ["/sys/fs/cgroup/pids", pids] : ["/sys/fs/cgroup", groups.match(/^0::(\/.*)/m)?.[1]];
  const lineage = (group: string): string[] => (group === "/" ? [group] : [group, ...lineage(dirname(group))]);
  return lineage(own ?? "/").map((group) => join(root, group, "pids.events"));
}

function findCounters(): Counter[] {
  const outOfMemory = "This host ran out of memory, and killed a process. Give it more, or grade with fewer --jobs.";
  const outOfProcesses = "This host may start no more processes. Raise its limit, or grade with fewer --jobs.";
  return [
    { path: "/proc/vmstat", pattern: /^oom_kill (\d+)/m, cause: outOfMemory },
    ...processCounters().map((path) => ({ path, pattern: /^max (\d+)/m, cause: outOfProcesses })),
  ].filter(({ path }) => existsSync(path));
}

let counters: Counter[] | undefined;

/** Returns a function that says what the kernel has denied since this call, if anything. */
export function watchDenials(): () => string | undefined {
  counters ??= findCounters();
  const count = ({ path, pattern }: Counter) => kernelText(path).match(pattern)?.[1];
  const before = new Map(counters.map((counter) => [counter, count(counter)]));
  return () => [...before].find(([counter, was]) => count(counter) !== was)?.[0].cause;
}

let ownLimits: string | undefined;

/** A limit that we were started under, which every program inherits, and which is below one that it is promised. */
export function lowInheritedLimit(limits: Limits): string | undefined {
  ownLimits ??= kernelText("/proc/self/limits");
  const promised: [name: string, flag: string, amount: number][] = [
    ["cpu time", "-t", limits.cpuSeconds],
    ["file size", "-f", limits.diskMb * MB],
    ["data size", "-d", limits.memoryMb * MB],
    ["address space", "-v", limits.memoryMb * MB],
    ["stack size", "-s", 8 * MB],
    ["processes", "-u", limits.processes],
    ["open files", "-n", OPEN_FILES],
  ];
  const hardLimit = (name: string) => Number(ownLimits?.match(new RegExp(`^Max ${name} +\\S+ +(\\d+)`, "m"))?.[1]);
  const [name, flag] = promised.find(([name, , amount]) => hardLimit(name) < amount) ?? [];
  return name && `This shell's limit on ${name} is below what a program is allowed. Raise \`ulimit -H ${flag}\`.`;
}
