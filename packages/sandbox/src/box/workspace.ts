import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { isWithin } from "../host/paths.ts";
import { readStart } from "./streams.ts";
import { type FolderRemover, removeTree, type TreeEntry, walk } from "./tree.ts";

export interface WorkFile {
  /** Relative, with forward slashes. */
  path: string;
  bytes: Uint8Array;
  executable?: boolean;
}

interface SavedEntry extends TreeEntry {
  /** A file's bytes or a link's target. */
  content: Buffer;
}

/** What is in the working folder, parents first. */
type Snapshot = readonly SavedEntry[];

const FOLDER_MODE = 0o755;
const SMALLEST_ENTRY_BYTES = 512;
const BLOCK_BYTES = 512;

function sizeOf(entries: readonly TreeEntry[]): number {
  const bytes = ({ size, blocks }: fs.Stats) => Math.max(size + SMALLEST_ENTRY_BYTES, blocks * BLOCK_BYTES);
  return entries.reduce((sum, { stats }) => sum + bytes(stats), 0);
}

/**
 * The two folders that a program can write to: `work`, where it starts, and `tmp`. They are never cleaned, but removed
 * and made again, so that nothing about them lasts. A sandbox mounts `root`, which holds them.
 * Only `growth` may be called while a program runs; the rest count on nothing moving under them.
 */
export class Workspace {
  readonly work: string;
  readonly tmp: string;
  /** Counts the times that `root` itself was made, after each of which it must be mounted again. */
  generation = 0;
  private keepsRoot = false;
  private saved: Snapshot = [];

  constructor(
    readonly root: string,
    private readonly account: number | undefined,
    private readonly remover: FolderRemover,
  ) {
    this.work = join(root, "work");
    this.tmp = join(root, "tmp");
    this.empty();
  }

  /** Replaces everything with `files`. */
  fill(files: readonly WorkFile[]): void {
    this.empty();
    for (const file of files) this.add(file);
    this.save();
  }

  /** Writes one file over whatever has its name, never through a link. */
  add({ path, bytes, executable }: WorkFile): void {
    const target = this.locate(path);
    this.makeParents(dirname(target));
    this.remove(path);
    fs.writeFileSync(target, bytes, { flag: "wx", mode: executable ? 0o755 : 0o644 });
    this.giveAway(target);
  }

  remove(path: string): void {
    const target = this.locate(path);
    if (this.reach(target)) removeTree(target);
  }

  /** The first `maxBytes` of a plain file. A link, a pipe or a file behind a linked folder counts as absent. */
  read(path: string, maxBytes: number): Uint8Array | undefined {
    const target = this.locate(path);
    const stats = this.reach(target);
    if (!stats?.isFile()) return undefined;
    if (!(stats.mode & fs.constants.S_IRUSR)) fs.chmodSync(target, 0o644);
    const descriptor = fs.openSync(target, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
    try {
      return readStart(descriptor, maxBytes);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  snapshot(): Snapshot {
    const entries = this.reach(this.work)?.isDirectory() ? (walk(this.work) ?? []) : [];
    return entries.flatMap(({ path, stats }) => {
      if (stats.isDirectory()) return { path, stats, content: Buffer.alloc(0) };
      if (stats.isSymbolicLink()) return { path, stats, content: fs.readlinkSync(path, "buffer") };
      return stats.isFile() && stats.mode & fs.constants.S_IRUSR ? { path, stats, content: fs.readFileSync(path) } : [];
    });
  }

  /** Makes the present state the one that `restore` goes back to. */
  save(): void {
    this.saved = this.snapshot();
    // A build may leave locked folders or pipes behind, and a restored tree has neither.
    this.restore();
  }

  /** The plain files as last saved. */
  savedFiles(): Required<WorkFile>[] {
    return this.saved
      .filter(({ stats }) => stats.isFile())
      .map(({ path, stats, content }) => ({
        path: path.toString().slice(this.work.length + 1),
        bytes: content,
        executable: (stats.mode & fs.constants.S_IXUSR) !== 0,
      }));
  }

  restore(snapshot = this.saved): void {
    this.empty();
    for (const entry of snapshot) this.recreate(entry);
  }

  /** Has the next `fill` or `restore` replace `root` too. */
  discardRoot(): void {
    this.keepsRoot = false;
    fs.chmodSync(this.root, FOLDER_MODE);
  }

  /** Bytes added since the last save, but for the files with these inodes. */
  growth(except: ReadonlySet<number>): number {
    const counts = ({ stats }: TreeEntry) => !except.has(stats.ino);
    const entries = walk(this.root)?.filter(counts);
    return entries ? sizeOf(entries) - sizeOf(this.saved) : Number.POSITIVE_INFINITY;
  }

  private empty(): void {
    if (this.keepsRoot) this.remover.discard([this.work, this.tmp]);
    else {
      removeTree(this.root);
      this.makeFolder(this.root);
      this.generation++;
      this.keepsRoot = true;
    }
    for (const folder of [this.work, this.tmp]) this.makeFolder(folder);
  }

  private recreate({ path, stats, content }: SavedEntry): void {
    if (stats.isDirectory()) fs.mkdirSync(path, { mode: FOLDER_MODE });
    else if (stats.isSymbolicLink()) fs.symlinkSync(content, path);
    else fs.writeFileSync(path, content, { flag: "wx", mode: stats.mode & 0o777 });
    // So that make finds the files in the order that it left them.
    fs.lutimesSync(path, stats.atime, stats.mtimeMs / 1000);
    this.giveAway(path);
  }

  private locate(path: string): string {
    const target = join(this.work, path);
    if (target === this.work || !isWithin(target, this.work)) throw new Error(`"${path}" leaves the working folder`);
    return target;
  }

  /** What is at `target`, if only real folders lead to it. */
  private reach(target: string): fs.Stats | undefined {
    if (target !== this.work) {
      const parent = this.reach(dirname(target));
      if (!parent?.isDirectory() || !(parent.mode & fs.constants.S_IXUSR)) return undefined;
    }
    return fs.lstatSync(target, { throwIfNoEntry: false });
  }

  private makeParents(folder: string): void {
    if (this.reach(folder)?.isDirectory()) return;
    if (folder !== this.work) this.makeParents(dirname(folder));
    fs.rmSync(folder, { force: true });
    this.makeFolder(folder);
  }

  private makeFolder(folder: string): void {
    fs.mkdirSync(folder);
    fs.chmodSync(folder, FOLDER_MODE);
    if (folder !== this.root) this.giveAway(folder);
  }

  private giveAway(path: fs.PathLike): void {
    if (this.account !== undefined) fs.lchownSync(path, this.account, this.account);
  }
}
