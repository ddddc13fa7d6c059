import { spawnSync } from "node:child_process";

/** What a host program prints on both streams, or nothing if it fails. */
export function outputOf(program: string, args: string[]): string | undefined {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: "/", encoding: "utf8", timeout: 60_000 });
  return status === 0 ? stdout + stderr : undefined;
}
