import { closeSync, fchownSync, fstatSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { removeTree } from "./tree.ts";

const NAMES = ["stdin", "stdout", "stderr"] as const;

type Name = (typeof NAMES)[number];

/**
 * One run's standard streams. They are files, as with `program <in >out`: a two-pass assembler can rewind its
 * input, and nothing blocks. We read them through descriptors opened before the program ran.
 */
export class Streams {
  private readonly descriptors = new Map<Name, number>();
  /** These files count against the output limit, and not the disk limit. */
  readonly inodes = new Set<number>();

  constructor(
    private readonly folder: string,
    account: number | undefined,
    input: Uint8Array | string,
  ) {
    try {
      for (const name of NAMES) {
        const descriptor = openSync(join(folder, name), "ax+", 0o600);
        this.descriptors.set(name, descriptor);
        this.inodes.add(fstatSync(descriptor).ino);
        if (account !== undefined) fchownSync(descriptor, account, account);
      }
      writeFileSync(this.descriptorOf("stdin"), input);
    } catch (error) {
      this.remove();
      throw error;
    }
  }

  longestOutput(): number {
    return Math.max(fstatSync(this.descriptorOf("stdout")).size, fstatSync(this.descriptorOf("stderr")).size);
  }

  read(maxBytes: number): { stdout: Uint8Array; stderr: Uint8Array } {
    const start = (name: Name) => readStart(this.descriptorOf(name), maxBytes);
    return { stdout: start("stdout"), stderr: start("stderr") };
  }

  remove(): void {
    for (const descriptor of this.descriptors.values()) closeSync(descriptor);
    for (const name of NAMES) removeTree(join(this.folder, name));
  }

  private descriptorOf(name: Name): number {
    return this.descriptors.get(name) as number;
  }
}

export function readStart(descriptor: number, maxBytes: number): Uint8Array {
  const bytes = new Uint8Array(Math.min(fstatSync(descriptor).size, maxBytes));
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, 0));
}
