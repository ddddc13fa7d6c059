import { existsSync, readlinkSync } from "node:fs";

/** A process id means nothing outside its own namespace, such as a container's. Empty where there are none. */
export function pidNamespace(): string {
  return existsSync("/proc/self/ns/pid") ? readlinkSync("/proc/self/ns/pid") : "";
}

export function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}
