import type { LimitName, Limits } from "../limits.ts";

export type Ending =
  | { kind: "exit"; code: number }
  | { kind: "signal"; signal: string }
  /** `description` reads "the memory limit of 512 MB". */
  | { kind: "limit"; limit: LimitName; description: string }
  | { kind: "not-run"; timeouts: number };

const SIGNAL_MEANINGS: Record<string, string> = {
  SIGSEGV: "a segmentation fault",
  SIGBUS: "a bad memory access",
  SIGABRT: "an abort, such as an uncaught exception or a failed assertion",
  SIGFPE: "an arithmetic error, such as a division by zero",
  SIGILL: "an illegal instruction",
};

export const succeeded = (ending: Ending): boolean => ending.kind === "exit" && ending.code === 0;

export function limitEnding(limit: LimitName, limits: Limits): Ending {
  const descriptions: Record<LimitName, string> = {
    "cpu-time": `the CPU time limit of ${limits.cpuSeconds} s`,
    "wall-time": `the wall time limit of ${limits.wallSeconds} s`,
    memory: `the memory limit of ${limits.memoryMb} MB`,
    processes: `the limit of ${limits.processes} processes and threads`,
    output: `the output limit of ${limits.outputKb} KB`,
    disk: `the disk limit of ${limits.diskMb} MB`,
  };
  return { kind: "limit", limit, description: descriptions[limit] };
}

/** Words that follow "The program". */
export function describeEnding(ending: Ending): string {
  switch (ending.kind) {
    case "exit":
      return `exited with status ${ending.code}`;
    case "signal": {
      const meaning = SIGNAL_MEANINGS[ending.signal];
      return meaning ? `crashed with ${meaning} (${ending.signal})` : `was ended by ${ending.signal}`;
    }
    case "limit":
      return `was stopped at ${ending.description}`;
    case "not-run":
      return `was not run, because it had already run out of time ${ending.timeouts} times`;
  }
}
