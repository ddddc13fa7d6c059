import type { Person } from "./submission.ts";

/** What is known apart from a download, and settles the names in it that can be read in several ways. */
export interface Hints {
  /** The students on the roster and in the gradebook. */
  people?: readonly Person[];
  /** Any text that names the files which the assignment asks for. */
  expected?: string;
}
