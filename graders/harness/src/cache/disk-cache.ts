import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { GradingCache } from "../class-runner.ts";
import type { Grading } from "../grader.ts";
import { type OutputFolder, STATE_FOLDER, sha256 } from "../output/index.ts";
import type { Parcel } from "../parcel/index.ts";

const UNUSED_KEPT_MILLISECONDS = 7 * 24 * 3_600_000;

/** One file for each graded submission, named by the hash of all that its result depends on. */
export class DiskCache implements GradingCache {
  private readonly path: string;
  private readonly used = new Set<string>();

  /** `context` stands for everything but the submission. Without `trustEarlier`, only this run's entries count. */
  constructor(
    private readonly folder: OutputFolder,
    private readonly context: string,
    private readonly trustEarlier: boolean,
  ) {
    this.path = join(folder.path, STATE_FOLDER, "cache");
    folder.writing(() => mkdirSync(this.path, { recursive: true }));
  }

  keyOf(parcel: Parcel): string {
    return sha256(this.context + JSON.stringify(parcel));
  }

  get(key: string): Grading | undefined {
    const path = join(this.path, key);
    if (!(this.trustEarlier || this.used.has(key)) || !existsSync(path)) return undefined;
    try {
      const grading: Grading = JSON.parse(readFileSync(path, "utf8"));
      this.used.add(key);
      return Array.isArray(grading.tests) ? grading : undefined;
    } catch {
      // A power cut can leave an entry empty. It is graded again.
      return undefined;
    }
  }

  set(key: string, gradingJson: string): void {
    this.folder.writing(() => {
      const file = this.folder.scratchFile();
      writeFileSync(file, gradingJson);
      renameSync(file, join(this.path, key));
    });
    this.used.add(key);
  }

  /** Drops the entries that this run had no use for, once they are a week old. */
  prune(): void {
    for (const key of readdirSync(this.path)) {
      if (this.used.has(key) || !/^[0-9a-f]{64}$/.test(key)) continue;
      const path = join(this.path, key);
      if (Date.now() - statSync(path).mtimeMs > UNUSED_KEPT_MILLISECONDS) rmSync(path);
    }
  }
}
