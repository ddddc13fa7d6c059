import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Grading } from "@asmgrade/harness";
import { makeFolders, STATE_FOLDER, unlessDiskFails } from "../files.ts";
import { sha256 } from "../hashes.ts";
import type { OutputFolder } from "../output/folder.ts";
import type { PackedSubmission } from "../packed-submission.ts";
import { type Read, type RecordedGrading, unchangedIn } from "./module-reads.ts";

const VERSION = 1;
const UNUSED_KEPT_MILLISECONDS = 7 * 24 * 3_600_000;

interface CacheOptions {
  /** Stands for all that a result depends on, but for the submission and what modules read. */
  context: string;
  assignmentFolder: string;
  /** Without it, only this run's entries count. */
  trustEarlier: boolean;
}

/** The checksum covers the key too, so an entry is worth nothing under another's name. */
function headOf(key: string, body: Uint8Array): Buffer {
  return Buffer.from(`{"version":${VERSION},"checksum":"${sha256(key + sha256(body))}","grading":`);
}

const HEAD_BYTES = headOf("", new Uint8Array()).length;

/** A cache file's bytes, which are JSON. */
export function encodeEntry(key: string, gradingJson: string): Buffer {
  const rest = Buffer.from(`${gradingJson}}`);
  return Buffer.concat([headOf(key, rest), rest]);
}

/** Undefined unless `bytes` are just what `encodeEntry` gave for this key. */
export function decodeEntry(key: string, bytes: Buffer): string | undefined {
  const rest = bytes.subarray(HEAD_BYTES);
  return headOf(key, rest).equals(bytes.subarray(0, HEAD_BYTES)) ? rest.subarray(0, -1).toString() : undefined;
}

/**
 * One file for each graded submission, named by the hash of all that its result depends on.
 * It only saves time, so none of its faults stops a run.
 */
export class DiskCache {
  readonly path: string;
  /** The system's code for why an entry could not be written. */
  writeFault: string | undefined;
  /** The names that earlier runs left. Listing them costs less than failing to open each that is not there. */
  private readonly earlier: ReadonlySet<string>;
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
    this.earlier = new Set(unlessDiskFails(() => readdirSync(this.path)));
  }

  keyOf(packed: PackedSubmission): string {
    return sha256(this.options.context + JSON.stringify(packed));
  }

  get(key: string): Grading | undefined {
    const isThisRuns = this.written.has(key);
    if (!isThisRuns && !(this.options.trustEarlier && this.earlier.has(key))) return undefined;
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
    for (const key of this.earlier) {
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
