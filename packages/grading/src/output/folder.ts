import { existsSync, lstatSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { HostError, isSystemError, UsageError } from "@asmgrade/base";
import { isWithin, makeFolders, STATE_FOLDER } from "../files.ts";
import { hashOfFile, writePieces } from "../hashes.ts";
import type { Publication } from "../options.ts";
import { type Claim, claim } from "./claim.ts";

export const RESULTS_FILE = "results.json";
const MANIFEST = join(STATE_FOLDER, "written.json");
const NO_ROOM = ["ENOSPC", "EDQUOT", "EFBIG"];
const CAUSES: Readonly<Record<string, string>> = {
  EEXIST: "it is a file, not a folder",
  ENOTDIR: "it is a file, or lies under one",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the folder is on a read-only disk",
};

/** Each file that we wrote, with the hash of its content. While a run is publishing, a path has two. */
type Manifest = [path: string, hash: string][];

interface Staged {
  file: string;
  hash: string;
}

function writeFailure(folder: string, error: unknown): unknown {
  if (!isSystemError(error)) return error;
  const cause = NO_ROOM.includes(error.code ?? "")
    ? "the disk is full. Free some space"
    : `${error.code === "EROFS" ? CAUSES.EROFS : error.message}. Mend that`;
  return new HostError(`cannot write to ${folder}: ${cause}, then run the same command to resume. Nothing was lost.`);
}

/**
 * The folder that `--out` names. Files are staged, and take their places only when all are complete.
 * It never deletes or overwrites a file that is not, byte for byte, one that it wrote.
 */
export class OutputFolder {
  private readonly staged = new Map<string, Staged>();
  private readonly disowned = new Set<string>();
  private scratchFiles = 0;

  private constructor(
    readonly path: string,
    private readonly claim: Claim,
  ) {}

  /** Waits for any other run into the same folder to end. */
  static async open(path: string, onWait: () => void, signal?: AbortSignal): Promise<OutputFolder> {
    try {
      return new OutputFolder(path, await claim(join(path, STATE_FOLDER, "runs"), onWait, signal));
    } catch (error) {
      if (!isSystemError(error) || NO_ROOM.includes(error.code ?? "")) throw writeFailure(path, error);
      const cause = CAUSES[error.code ?? ""] ?? `it cannot be made (${error.code})`;
      throw new UsageError(`cannot write the reports to ${path}: ${cause}; choose another folder with --out`);
    }
  }

  /** A path for a file that lasts no longer than the run. */
  scratchFile(): string {
    return join(this.claim.scratch, String(this.scratchFiles++));
  }

  /** Runs work that writes here, and puts a failed system call into words. */
  writing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw writeFailure(this.path, error);
    }
  }

  /** `path` is relative, with `/`. */
  stage(path: string, pieces: Iterable<string>, options?: { flush: boolean }): void {
    const file = this.scratchFile();
    this.staged.set(path, { file, hash: this.writing(() => writePieces(file, pieces, options)) });
  }

  /** Has the file now at `path` set aside, not replaced, even if it is ours. */
  keep(path: string): void {
    this.disowned.add(path);
  }

  /** Returns what it set aside: each file that was in the way and not ours. */
  publish(): Publication["kept"] {
    return this.writing(() => {
      const earlier = this.readManifest().filter(([path]) => !this.disowned.has(path));
      const current: Manifest = [...this.staged].map(([path, { hash }]) => [path, hash]);
      this.writeManifest([...earlier, ...current]);
      const kept = this.install(new Set(earlier.map((entry) => entry.join())));
      for (const [path, hash] of earlier) {
        if (!this.staged.has(path) && this.hashAt(path) === hash) rmSync(join(this.path, path));
      }
      this.writeManifest(current);
      return kept;
    });
  }

  close(): void {
    this.claim.release();
  }

  private install(ours: ReadonlySet<string>): Publication["kept"] {
    const folders = new Set([...this.staged.keys()].map((path) => dirname(join(this.path, path))));
    for (const folder of folders) makeFolders(folder);
    const keep = join(this.path, "kept", new Date().toISOString().replaceAll(":", "-"));
    const kept: string[] = [];
    // `results.json` goes last, so that all it points to is there.
    const isLast = ([path]: [string, Staged]) => Number(path === RESULTS_FILE);
    for (const [path, { file, hash }] of [...this.staged].sort((a, b) => isLast(a) - isLast(b))) {
      const found = this.hashAt(path);
      if (found === hash) continue;
      if (found !== undefined && !ours.has([path, found].join())) {
        makeFolders(dirname(join(keep, path)));
        renameSync(join(this.path, path), join(keep, path));
        kept.push(path);
      }
      renameSync(file, join(this.path, path));
    }
    return { paths: kept, folder: keep };
  }

  /** Undefined when nothing is there, and empty when it is not a plain file. */
  private hashAt(path: string): string | undefined {
    const stats = lstatSync(join(this.path, path), { throwIfNoEntry: false });
    return stats && (stats.isFile() ? hashOfFile(join(this.path, path)) : "");
  }

  /** A lost or damaged manifest only means that nothing counts as ours. */
  private readManifest(): Manifest {
    const path = join(this.path, MANIFEST);
    try {
      const manifest: Manifest = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : [];
      return manifest.filter(([file]) => isWithin(join(this.path, file), this.path));
    } catch {
      return [];
    }
  }

  private writeManifest(manifest: Manifest): void {
    const file = this.scratchFile();
    writePieces(file, [JSON.stringify(manifest)], { flush: true });
    renameSync(file, join(this.path, MANIFEST));
  }
}
