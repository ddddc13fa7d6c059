import { closeSync, fchownSync, fstatSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { removeTree } from "./tree.ts";

export type Streams = ReturnType<typeof openStreams>;

/**
 * One run's standard streams. They are files, as with `program <in >out`: a two-pass assembler can rewind its
 * input, and nothing blocks. We read them through descriptors opened before the program ran.
 */
export function openStreams(folder: string, account: number | undefined, input: Uint8Array | string) {
  const descriptors: number[] = [];

  function open(name: string): number {
    const descriptor = openSync(join(folder, name), "ax+", 0o600);
    descriptors.push(descriptor);
    if (account !== undefined) fchownSync(descriptor, account, account);
    return descriptor;
  }

  function remove(): void {
    for (const descriptor of descriptors) closeSync(descriptor);
    for (const name of ["stdin", "stdout", "stderr"]) removeTree(join(folder, name));
  }

  try {
    const [stdin, stdout, stderr] = [open("stdin"), open("stdout"), open("stderr")];
    writeFileSync(stdin, input);
    return {
      /** These files count against the output limit, and not the disk limit. */
      inodes: new Set(descriptors.map((descriptor) => fstatSync(descriptor).ino)),
      longestOutput: () => Math.max(fstatSync(stdout).size, fstatSync(stderr).size),
      read: (maxBytes: number) => ({ stdout: readStart(stdout, maxBytes), stderr: readStart(stderr, maxBytes) }),
      remove,
    };
  } catch (error) {
    remove();
    throw error;
  }
}

export function readStart(descriptor: number, maxBytes: number): Uint8Array {
  const bytes = new Uint8Array(Math.min(fstatSync(descriptor).size, maxBytes));
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, 0));
}
