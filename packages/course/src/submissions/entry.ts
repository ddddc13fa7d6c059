/** Folders on disk and archives are both seen as a tree of entries, so the rest need not know which it has. */
export type Entry = FileEntry | FolderEntry | LinkEntry | RefusedEntry;

export interface FileEntry {
  kind: "file";
  name: string;
  size: number;
  executable: boolean;
  read(): Promise<Uint8Array>;
}

export interface FolderEntry {
  kind: "folder";
  name: string;
  children(): Entry[];
}

/** Never followed on disk: its target is looked up among the submission's own files. */
interface LinkEntry {
  kind: "link";
  name: string;
  target: string;
}

export interface RefusedEntry {
  kind: "refused";
  name: string;
  /** The rest of a sentence that starts with the entry's path. */
  problem: string;
  /** Its name is a path that leads out of the folder it is listed in. */
  climbs?: boolean;
}

/** The top level of a folder or archive. */
export interface Opened {
  entries: Entry[];
  /** For the instructor, if the names are not UTF-8. */
  notice?: string;
}

/** Raised to give up on a whole archive or submission. The message continues a sentence that starts with its name. */
export class Refusal extends Error {}

export function specialFile(name: string): RefusedEntry {
  return { kind: "refused", name, problem: "is a pipe, device or other special file. Hand in an ordinary file." };
}

/** By code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** A folder's children, or none if it cannot be listed. That failure is reported when its submission is opened. */
export function peek(entry: Entry): Entry[] {
  try {
    return entry.kind === "folder" ? entry.children() : [];
  } catch {
    return [];
  }
}

/** What zlib says of bad data, and Node of an offset that bad data gave. */
const DAMAGE_CODES = ["Z_DATA_ERROR", "Z_BUF_ERROR", "Z_NEED_DICT", "ERR_OUT_OF_RANGE", "ERR_BUFFER_OUT_OF_BOUNDS"];

/**
 * Whether a reading library's error is about the data. Each of them throws a bare `Error` for that. A fault in code
 * is of another class, and one of the disk or of memory has a code of its own: neither is the student's.
 */
export function isDamage(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  return "code" in error ? DAMAGE_CODES.includes(String(error.code)) : error.name === "Error";
}
