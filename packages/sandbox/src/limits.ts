export interface Limits {
  /** Summed over all of the program's processes. */
  cpuSeconds: number;
  /** Time spent queueing for a processor is not counted. */
  wallSeconds: number;
  memoryMb: number;
  /** Processes and threads alive at once. */
  processes: number;
  /** For each of stdout, stderr and the collected files. */
  outputKb: number;
  /** On top of the files that the program starts with. */
  diskMb: number;
}

export type LimitName = "cpu-time" | "wall-time" | "memory" | "processes" | "output" | "disk";

export const KB = 1024;
export const MB = 1024 * KB;

/** More files and folders than this in one tree count as passing the disk limit. */
export const MAX_ENTRIES = 20_000;

export const RUN_LIMITS: Readonly<Limits> = {
  cpuSeconds: 5,
  wallSeconds: 10,
  memoryMb: 512,
  processes: 64,
  outputKb: 4096,
  diskMb: 64,
};

export const BUILD_LIMITS: Readonly<Limits> = {
  cpuSeconds: 120,
  wallSeconds: 150,
  memoryMb: 2048,
  processes: 256,
  outputKb: 16384,
  diskMb: 256,
};

/** A limit given as `undefined` keeps its base value. */
export function withLimits(base: Limits, changes: Partial<Limits> = {}): Limits {
  return { ...base, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}
