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

/** What is left to spend on archives. One is shared by all the archives of a submission, however they nest. */
export class Allowance {
  private entries = 0;
  private bytes = 0;

  private constructor(
    private readonly maxEntries: number,
    readonly maxBytes: number,
  ) {}

  static forSubmission(): Allowance {
    return new Allowance(50_000, 512 * MIB);
  }

  /** For all the documents of a submission, which cost far more to read than their size in an archive. */
  static forDocuments(): Allowance {
    return new Allowance(50_000, 64 * MIB);
  }

  static forClass(): Allowance {
    return new Allowance(1_000_000, 2048 * MIB);
  }

  spendEntries(count: number): void {
    if (this.entries + count > this.maxEntries) {
      throw new Refusal(`goes past the limit of ${this.maxEntries} archive entries.`);
    }
    this.entries += count;
  }

  spendBytes(count: number): void {
    if (this.bytes + count > this.maxBytes) throw this.tooLarge();
    this.bytes += count;
  }

  tooLarge(): Refusal {
    return new Refusal(`goes past the limit of ${this.maxBytes / MIB} MiB when unpacked.`);
  }
}
