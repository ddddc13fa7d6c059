import { Refusal } from "./entry.ts";

export const MIB = 1024 * 1024;

export const LIMITS = {
  files: 5000,
  folderDepth: 32,
  nameBytes: 255,
  pathBytes: 1024,
  linkHops: 8,
  classWrappers: 4,
  archives: 100,
  archiveDepth: 3,
  packedBytes: 128 * MIB,
  documentBytes: 16 * MIB,
  documentText: 2 * MIB,
  documentDepth: 256,
} as const;

/** An archive's files up to this size are checked when it is opened. No grader reads a larger one. */
export const READABLE_FILE_BYTES = 32 * MIB;

const ALLOWANCES = {
  submission: { entries: 50_000, bytes: 512 * MIB },
  /** For all the documents of a submission, which cost far more to read than their size in an archive. */
  documents: { entries: 50_000, bytes: 64 * MIB },
  class: { entries: 1_000_000, bytes: 2048 * MIB },
};

/** What is left to spend on archives. One is shared by all the archives of a submission, however they nest. */
export class Allowance {
  readonly max: { entries: number; bytes: number };
  private entries = 0;
  private bytes = 0;

  constructor(purpose: keyof typeof ALLOWANCES) {
    this.max = ALLOWANCES[purpose];
  }

  spendEntries(count: number): void {
    if (this.entries + count > this.max.entries) {
      throw new Refusal(`goes past the limit of ${this.max.entries} archive entries.`);
    }
    this.entries += count;
  }

  spendBytes(count: number): void {
    if (this.bytes + count > this.max.bytes) throw this.tooLarge();
    this.bytes += count;
  }

  tooLarge(): Refusal {
    return new Refusal(`goes past the limit of ${this.max.bytes / MIB} MiB when unpacked.`);
  }
}
