import type { Entry } from "../entry.ts";
import type { Submission } from "../submission.ts";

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
}

export interface Reading {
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
  /** Undefined when the download is not of this kind. */
  read(download: Download): Promise<Reading | undefined>;
}
