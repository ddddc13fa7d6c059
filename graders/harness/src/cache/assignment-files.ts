import { existsSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { ASSIGNMENT_FILE, type Assignment } from "@asmgrade/course/assignment";
import { UsageError } from "@asmgrade/formats";
import { hashOfFile, STATE_FOLDER, sha256 } from "../output/files.ts";

const MAX_FILES = 20_000;
const MODULE = /\.[cm]?js$/i;
const RELATIVE_PATH_IN_CODE = /["'`](\.\.?\/[^"'`\n]+)["'`]/g;

export interface AssignmentFiles {
  /** Absolute and sorted. */
  paths: string[];
  /** Changes with anything in them that could change a grading. */
  fingerprint: string;
}

/** Any text of the assignment's is tried as a path, so a failure only means that it is not one. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

class Collector {
  readonly files = new Set<string>();

  constructor(private readonly leftOut: readonly string[]) {}

  addFile(path: string): void {
    if (this.files.has(path) || !statsOf(path)?.isFile()) return;
    this.files.add(path);
    if (!MODULE.test(path)) return;
    for (const [, named = ""] of readFileSync(path, "utf8").matchAll(RELATIVE_PATH_IN_CODE)) {
      // `require` may leave out the ending.
      for (const ending of ["", ".js", ".json", "/index.js"]) this.addFile(resolve(dirname(path), named + ending));
    }
  }

  /** `above` holds the folders on the way here, to which a link may lead back. */
  addFolder(folder: string, above: readonly string[] = []): void {
    const real = realpathSync(folder);
    if (above.includes(real)) return;
    for (const name of readdirSync(folder)) {
      const path = join(folder, name);
      if (name.startsWith(".") || name === "__pycache__" || this.leftOut.includes(path)) continue;
      if (!statsOf(path)?.isDirectory()) this.addFile(path);
      else if (!existsSync(join(path, STATE_FOLDER))) this.addFolder(path, [...above, real]);
      if (this.files.size > MAX_FILES) {
        throw new UsageError(
          `${above[0] ?? folder} holds over ${MAX_FILES} files; give the assignment a folder of its own`,
        );
      }
    }
  }
}

/**
 * The files that grading may read: the assignment's folder, what it names elsewhere, and what its modules name by a
 * relative path. Samples, output folders and `leftOut` count only where they are named.
 */
export function assignmentFiles({ folder, definition }: Assignment, leftOut: readonly string[]): AssignmentFiles {
  // An extension granted later must not cost a regrade.
  const { deadline: _, ...graded } = definition;
  const collector = new Collector([join(folder, "samples"), ...leftOut.map((path) => resolve(path))]);
  collector.addFolder(folder);
  for (const text of new Set(textsIn(graded))) collector.addFile(resolve(folder, text));
  const solution = resolve(folder, definition.solution ?? ASSIGNMENT_FILE);
  if (statsOf(solution)?.isDirectory()) collector.addFolder(solution);

  const paths = [...collector.files].sort();
  const hashes = paths
    .filter((path) => path !== join(folder, ASSIGNMENT_FILE))
    .map((path) => [relative(folder, path), hashOfFile(path)]);
  return { paths, fingerprint: sha256(JSON.stringify([graded, hashes])) };
}
