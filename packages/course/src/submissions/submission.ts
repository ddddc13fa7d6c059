export interface SubmittedFile {
  /** Relative to the submission, with `/` between folders. */
  path: string;
  size: number;
  executable?: boolean;
  /** The path of the rich-text or Word document that was handed in, when this is its text. */
  document?: string;
  /** For a document whose text could not be read: a full sentence that says why, with the next step. */
  unreadable?: string;
  /** Check `size` first: this reads the whole file. */
  read(): Promise<Uint8Array>;
}

/** Something handed in that we would not open, such as a link that leads outside the submission. */
export interface RefusedFile {
  path: string;
  /** A full sentence for the student, with the next step. */
  reason: string;
}

export interface SubmissionContents {
  /** Sorted by path. */
  files: SubmittedFile[];
  refused: RefusedFile[];
  /** The folders that held everything, and were taken off the front of each path: `lab/src/`. */
  wrapper?: string;
}

export interface Identity {
  platformId?: string;
  /** The institution's own number for the student. */
  studentId?: string;
  login?: string;
  email?: string;
}

export interface Person {
  name?: string;
  identity?: Identity;
}

/** One student's work. Nothing is read until `open`, so a class of any size is cheap to list. */
export interface Submission {
  /** Unique in the class. */
  id: string;
  /** The student's name, when the download gives one. */
  name?: string;
  /** What the platform knows the student by, to join with a roster or a gradebook. */
  identity?: Identity;
  /** Everyone who handed it in, when the download names several. */
  members?: Person[];
  /** When it was handed in, only if the download says so reliably: ISO 8601, with an offset when one is known. */
  submittedAt?: string;
  /** The platform itself marked it late. */
  markedLate?: boolean;
  /** Files that were handed in too, but are not graded, as other files were taken to replace them. */
  passedOver?: string[];
  /** Throws only for a failure that is not the student's, such as a disk error. */
  open(): Promise<SubmissionContents>;
}

/** What is known apart from a download, and settles the names in it that can be read in several ways. */
export interface Hints {
  /** The students on the roster and in the gradebook. */
  people?: readonly Person[];
  /** Any text that names the files which the assignment asks for. */
  expected?: string;
}

/** Sorted, since rosters and platforms put a name's words in different orders, and Canvas runs them together. */
function lettersOf(name = ""): string {
  return (name.toLowerCase().match(/[\p{L}\p{N}]/gu) ?? []).sort().join("");
}

/** Whether `name` is that of one of the people, however it is ordered, spaced and punctuated. */
export function isNamed(people: readonly Person[] | undefined, name: string): boolean {
  return people?.some((person) => lettersOf(person.name) === lettersOf(name)) ?? false;
}
