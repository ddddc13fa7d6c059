import { closeSync, fchmodSync, fchownSync, fstatSync, ftruncateSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readStart } from "./workspace.ts";

export const STREAM_NAMES = ["stdin", "stdout", "stderr"] as const;

/**
 * A program's standard streams. They are files, as with `program <in >out`: a two-pass assembler can rewind its
 * input, and nothing blocks. We read them through descriptors opened before any program ran.
 */
export class Streams {
  private readonly stdin: number;
  private readonly stdout: number;
  private readonly stderr: number;

  constructor(
    private readonly folder: string,
    account: number | undefined,
  ) {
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
    for (const name of STREAM_NAMES) {
      const { size, mode } = fstatSync(this[name]);
      if ((mode & 0o777) !== 0o600) fchmodSync(this[name], 0o600);
      if (size === 0) continue;
      ftruncateSync(this[name]);
      // Ext4 writes a truncated file to disk at its next close, which costs nothing while the file is empty.
      closeSync(openSync(join(this.folder, name), "r+"));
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
    for (const name of STREAM_NAMES) closeSync(this[name]);
  }
}
