import { closeSync, fchmodSync, fchownSync, fstatSync, ftruncateSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readStart } from "./workspace.ts";

export const STREAM_NAMES = ["stdin", "stdout", "stderr"] as const;

/**
 * A program's standard streams. They are files, as with `program <in >out`: a two-pass assembler can rewind its
 * input, and nothing blocks. We keep them open, so it does not matter what a program does to their names.
 */
export class Streams {
  private readonly stdin: number;
  private readonly stdout: number;
  private readonly stderr: number;

  constructor(folder: string, account: number | undefined) {
    const create = (name: string) => {
      const descriptor = openSync(join(folder, name), "ax+");
      if (account !== undefined) fchownSync(descriptor, account, account);
      return descriptor;
    };
    this.stdin = create("stdin");
    this.stdout = create("stdout");
    this.stderr = create("stderr");
  }

  reset(input: Uint8Array | string): void {
    for (const descriptor of [this.stdin, this.stdout, this.stderr]) {
      const { size, mode } = fstatSync(descriptor);
      if (size > 0) ftruncateSync(descriptor);
      if ((mode & 0o777) !== 0o600) fchmodSync(descriptor, 0o600);
    }
    writeFileSync(this.stdin, input);
  }

  longestOutput(): number {
    return Math.max(fstatSync(this.stdout).size, fstatSync(this.stderr).size);
  }

  read(maxBytes: number): { stdout: Uint8Array; stderr: Uint8Array } {
    return { stdout: readStart(this.stdout, maxBytes), stderr: readStart(this.stderr, maxBytes) };
  }

  close(): void {
    for (const descriptor of [this.stdin, this.stdout, this.stderr]) closeSync(descriptor);
  }
}
