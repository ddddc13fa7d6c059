import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Grading } from "@asmgrade/harness";
import type { GradingCache } from "../class-runner.ts";
import { makeFolders } from "../files.ts";
import { isSystemError } from "../output/files.ts";
import { type OutputFolder, STATE_FOLDER, sha256 } from "../output/index.ts";
import type { PackedSubmission } from "../packed-submission.ts";
import { decodeEntry, encodeEntry } from "./entry.ts";
import { type Read, type RecordedGrading, unchangedIn } from "./module-reads.ts";

const UNUSED_KEPT_MILLISECONDS = 7 * 24 * 3_600_000;

export interface CacheOptions {
  /** Stands for all that a result depends on, but for the submission and what modules read. */
  context: string;
  assignmentFolder: string;
  /** Without it, only this run's entries count. */
  trustEarlier: boolean;
}

/** Undefined when the disk fails. The cache only saves time, so none of its faults stops a run. */
function unlessDiskFails<T>(work: () => T, onFailure?: (error: NodeJS.ErrnoException) => void): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!isSystemError(error)) throw error;
    onFailure?.(error);
    return undefined;
  }
}

/** One file for each graded submission, named by the hash of all that its result depends on. */
export class DiskCache implements GradingCache {
  readonly path: string;
  /** The system's code for why an entry could not be written. */
  writeFault: string | undefined;
  private readonly used = new Set<string>();
  private readonly written = new Set<string>();
  private readonly isUnchanged: (read: Read) => boolean;

  constructor(
    private readonly folder: Pick<OutputFolder, "path" | "scratchFile">,
    private readonly options: CacheOptions,
  ) {
    this.path = join(folder.path, STATE_FOLDER, "cache");
    this.isUnchanged = unchangedIn(options.assignmentFolder);
    this.writing(() => makeFolders(this.path));
  }

  keyOf(parcel: PackedSubmission): string {
    return sha256(this.options.context + JSON.stringify(parcel));
  }

  get(key: string): Grading | undefined {
    const isThisRuns = this.written.has(key);
    if (!isThisRuns && !this.options.trustEarlier) return undefined;
    const json = unlessDiskFails(() => decodeEntry(key, readFileSync(join(this.path, key))));
    if (json === undefined) return undefined;
    const { reads = [], ...grading }: RecordedGrading = JSON.parse(json);
    if (!isThisRuns && !reads.every(this.isUnchanged)) return undefined;
    this.used.add(key);
    return grading;
  }

  set(key: string, gradingJson: string): void {
    const [file, path] = [this.folder.scratchFile(), join(this.path, key)];
    this.writing(() => {
      writeFileSync(file, encodeEntry(key, gradingJson));
      renameSync(file, path);
      this.written.add(key);
      this.used.add(key);
    });
  }

  /** Drops the entries that this run had no use for, once they are a week old. */
  prune(): void {
    for (const key of unlessDiskFails(() => readdirSync(this.path)) ?? []) {
      if (this.used.has(key) || !/^[0-9a-f]{64}$/.test(key)) continue;
      const path = join(this.path, key);
      unlessDiskFails(() => Date.now() - statSync(path).mtimeMs > UNUSED_KEPT_MILLISECONDS && rmSync(path));
    }
  }

  private writing(work: () => void): void {
    unlessDiskFails(work, ({ code }) => {
      this.writeFault ??= code;
    });
  }
}
