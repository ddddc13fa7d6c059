import { readdirSync, readFileSync, statSync } from "node:fs";
import { KB } from "../limits.ts";
import { isShortage } from "../sandbox-error.ts";

const TICKS_PER_SECOND = 100;

export const canSeeProcesses = process.platform === "linux";

export interface ProcessFacts {
  pid: number;
  parent: number;
  group: number;
  user: number;
  /** By a signal, until another lets it go on. */
  isStopped: boolean;
  threads: number;
  cpuSeconds: number;
  memoryBytes: number;
}

/** A process may end between any two reads. */
function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (isShortage(error)) throw error;
    return undefined;
  }
}

/** The fields of a `stat` file after the command's name, which may hold spaces and brackets. */
function statFields(folder: string): string[] {
  const text = readFileSync(`${folder}/stat`, "latin1");
  return text.slice(text.lastIndexOf(")") + 2).split(" ");
}

function listProcesses(): number[] {
  return readdirSync("/proc").map(Number).filter(Number.isInteger);
}

/** Nothing for a process that has ended, whether or not its parent has noticed. */
export function readProcess(pid: number): ProcessFacts | undefined {
  return unlessGone(() => {
    const fields = statFields(`/proc/${pid}`);
    const status = readFileSync(`/proc/${pid}/status`, "latin1");
    const value = (name: string) => Number(status.match(new RegExp(`^${name}:\\s*(\\d+)`, "m"))?.[1] ?? 0);
    if (fields[0] === "Z" && value("Threads") <= 1) return undefined;
    const ownAndChildrensTicks = fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0);
    return {
      pid,
      parent: Number(fields[1]),
      group: Number(fields[2]),
      user: value("Uid"),
      isStopped: fields[0] === "T",
      threads: value("Threads"),
      cpuSeconds: ownAndChildrensTicks / TICKS_PER_SECOND,
      memoryBytes: (value("RssAnon") + value("RssShmem") + value("VmSwap")) * KB,
    };
  });
}

/** Ended processes that nobody has collected are listed too. */
export function processesOf(user: number): number[] {
  const owner = new RegExp(`^Uid:\\s*${user}\\s`, "m");
  return listProcesses().filter((pid) => unlessGone(() => owner.test(readFileSync(`/proc/${pid}/status`, "latin1"))));
}

/** Whether one of its threads is running or queueing for a processor. */
export function wantsProcessor(pid: number): boolean {
  const threads = unlessGone(() => readdirSync(`/proc/${pid}/task`)) ?? [];
  return threads.some((thread) => unlessGone(() => statFields(`/proc/${pid}/task/${thread}`)[0]) === "R");
}

/** The space taken by files that the process has deleted but keeps open, which no folder shows. */
export function deletedFileBytes(pid: number): number {
  const descriptors = unlessGone(() => readdirSync(`/proc/${pid}/fd`)) ?? [];
  const files = descriptors.map((descriptor) => unlessGone(() => statSync(`/proc/${pid}/fd/${descriptor}`)));
  return files.reduce((sum, file) => sum + (file?.isFile() && file.nlink === 0 ? file.size : 0), 0);
}

/** What a process hands on to its children and another of the same user can change, as text to compare. */
export function inheritedSettings(pid: number): string {
  const text = (name: string) => unlessGone(() => readFileSync(`/proc/${pid}/${name}`, "latin1"));
  const fields = unlessGone(() => statFields(`/proc/${pid}`)) ?? [];
  const [niceness, schedulingPolicy] = [fields[16], fields[38]];
  const processors = text("status")?.match(/^Cpus_allowed:.*/m);
  return [niceness, schedulingPolicy, processors, ...["limits", "oom_score_adj", "coredump_filter"].map(text)].join();
}

/** Returns a function that lists a root's processes: its descendants, its process group and those of its account. */
export function followProcesses(root: number, account: number | undefined): () => ProcessFacts[] {
  /** Whether each live process is ours, so that a stranger is read only once. */
  let known = new Map<number, boolean>();

  function isOurs(pid: number): boolean {
    const facts = known.has(pid) ? undefined : readProcess(pid);
    if (facts) known.set(pid, facts.group === root || facts.user === account || isOurs(facts.parent));
    return known.get(pid) ?? false;
  }

  return () => {
    if (!canSeeProcesses) return [];
    known = new Map(listProcesses().map((pid) => [pid, isOurs(pid)]));
    return [...known].flatMap(([pid, ours]) => (ours && readProcess(pid)) || []);
  };
}
