import { opened } from "../contents.ts";
import type { Entry } from "../entry.ts";
import { withoutExtension } from "../names.ts";
import type { Hints, Submission } from "../submission.ts";

/** A submission before its id is made unique. */
export interface Handin extends Omit<Submission, "open"> {
  /** The id to use if another submission has the same one. */
  fullId?: string;
  entries(): Entry[];
}

/** The top level of a download, less clutter. */
export interface Download {
  /** The name of the folder or archive. */
  name: string;
  entries: Entry[];
  hints: Hints;
}

interface Reading {
  handins: Handin[];
  /** Entries that the layout cannot account for. */
  strays: Entry[];
  notices: string[];
}

/** One way in which a platform arranges a class's work. */
export interface Layout {
  name: string;
  /** As a sentence names it: "a Canvas download". */
  title: string;
  /** What shows a name to be this platform's, though a group's or assignment's name makes it start with a dot. */
  mark?: RegExp;
  /** Undefined when the download is not of this kind. */
  read(download: Download): Promise<Reading | undefined>;
}

/** A folder has no extension, so `first.last/` keeps its whole name. */
export function plainId(entry: Entry): string {
  return entry.kind === "folder" ? entry.name : withoutExtension(entry.name);
}

/** One child of the class's folder, as one submission. */
export function plainHandin(entry: Entry): Handin {
  return { id: plainId(entry), fullId: entry.name, entries: () => opened(entry) };
}
