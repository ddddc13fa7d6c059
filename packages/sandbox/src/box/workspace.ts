import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { isWithin } from "../host/paths.ts";
import { removeTree, type TreeEntry, walk } from "./tree.ts";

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

const FOLDER_MODE = 0o755;
const SMALLEST_ENTRY_BYTES = 512;
const HOUR_MS = 3_600_000;

const keyOf = ({ path }: TreeEntry) => path.toString("latin1");
const sizeOf = (entries: TreeEntry[]) => entries.reduce((sum, { stats }) => sum + stats.size + SMALLEST_ENTRY_BYTES, 0);

/** Changes when the entry does. A folder's times are left out, as every input file moves them. */
function stampOf({ stats }: TreeEntry): string {
  return stats.isDirectory() ? `${stats.mode}` : `${stats.mode} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/**
 * The two folders that a program can write to: `work`, where it starts, and `tmp`.
 * Only `growth` may be called while a program runs; the rest count on nothing moving under them.
 */
export class Workspace {
  readonly work: string;
  readonly tmp: string;
  private saved: SavedEntry[] = [];
  private stamps = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly account: number | undefined,
  ) {
    this.work = join(root, "work");
    this.tmp = join(root, "tmp");
    for (const folder of [root, this.work, this.tmp]) this.makeFolder(folder);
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

  /** Makes the present state the one that `restore` goes back to. */
  save(): void {
    const entries = (walk(this.root) ?? []).filter(({ path }) => !path.toString().startsWith(`${this.tmp}/`));
    this.saved = entries.flatMap(({ path, stats }) => {
      if (stats.isDirectory()) return { path, stats, content: Buffer.alloc(0) };
      if (stats.isSymbolicLink()) return { path, stats, content: fs.readlinkSync(path, "buffer") };
      return stats.isFile() && stats.mode & fs.constants.S_IRUSR ? { path, stats, content: fs.readFileSync(path) } : [];
    });
    // A build may leave locked folders or pipes behind, and a rewritten tree has neither.
    this.rewrite();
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

  /** Most runs only add a file or two, and then deleting those is enough. */
  restore(): void {
    const entries = walk(this.root) ?? [];
    const added = entries.filter((entry) => this.stamps.get(keyOf(entry)) !== stampOf(entry));
    const intact = entries.length - added.length === this.stamps.size;
    if (intact && added.every(({ stats }) => !stats.isDirectory())) for (const { path } of added) fs.unlinkSync(path);
    else this.rewrite();
  }

  rewrite(): void {
    this.empty();
    for (const entry of this.saved) this.recreate(entry);
    this.stamps = new Map(walk(this.root)?.map((entry) => [keyOf(entry), stampOf(entry)]));
  }

  /** Bytes added since the last save. */
  growth(): number {
    const entries = walk(this.root);
    return entries ? sizeOf(entries) - sizeOf(this.saved) : Number.POSITIVE_INFINITY;
  }

  /** The folders themselves stay, because a running sandbox has them mounted. */
  private empty(): void {
    for (const folder of [this.work, this.tmp]) {
      fs.chmodSync(folder, FOLDER_MODE);
      for (const [index, name] of fs.readdirSync(folder, "buffer").entries()) {
        // Renamed first, since a name that is not UTF-8 cannot be passed to the system's tools.
        const plain = join(folder, `.removing-${process.hrtime.bigint()}-${index}`);
        fs.renameSync(Buffer.concat([Buffer.from(`${folder}/`), name]), plain);
        removeTree(plain);
      }
    }
  }

  private recreate({ path, stats, content }: SavedEntry): void {
    if (stats.isDirectory()) fs.mkdirSync(path, { recursive: true, mode: FOLDER_MODE });
    else if (stats.isSymbolicLink()) fs.symlinkSync(content, path);
    else fs.writeFileSync(path, content, { flag: "wx", mode: stats.mode & 0o777 });
    // Back-dated, so that a write in the same clock tick shows; all alike, so that make sees the same order.
    fs.lutimesSync(path, stats.atime, (stats.mtimeMs - HOUR_MS) / 1000);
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
    this.makeParents(dirname(folder));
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

export function readStart(descriptor: number, maxBytes: number): Uint8Array {
  const bytes = new Uint8Array(Math.min(fs.fstatSync(descriptor).size, maxBytes));
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, 0));
}
