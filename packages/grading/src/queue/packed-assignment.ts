import { readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "@asmgrade/base";
import type { AssignmentFiles } from "../cache/assignment-files.ts";
import { commonFolder, makeFolders, pathFrom } from "../files.ts";

const MAX_MEGABYTES = 128;

/** An assignment as it travels to a worker. Paths count from a folder that holds every file, and have `/`. */
export interface PackedAssignment {
  folder: string;
  files: { path: string; base64: string; executable: boolean }[];
  /** A linked module stays a link, as it imports from beside its target. */
  links: { path: string; target: string }[];
  seed: number;
  repair: boolean;
  timeout: number | undefined;
}

export function packAssignment(
  folder: string,
  { paths, links }: AssignmentFiles,
  settings: Pick<PackedAssignment, "seed" | "repair" | "timeout">,
): PackedAssignment {
  if (paths.reduce((total, path) => total + statSync(path).size, 0) > MAX_MEGABYTES * 2 ** 20) {
    throw new UsageError(
      `${folder} is over ${MAX_MEGABYTES} MB, too much for a queue; move out what grading does not need`,
    );
  }
  // The folder's name is the assignment's, so it travels too.
  const root = commonFolder(dirname(folder), paths);
  const portable = (path: string) => pathFrom(root, path);
  const files = paths
    .filter((path) => !links.has(path))
    .map((path) => ({
      path: portable(path),
      base64: readFileSync(path, "base64"),
      executable: (statSync(path).mode & 0o111) !== 0,
    }));
  const linked = [...links].map(([path, target]) => ({ path: portable(path), target: portable(target) }));
  return { folder: portable(folder), files, links: linked, ...settings };
}

/** Returns the assignment's folder, under `root`. */
export function unpackAssignment({ folder, files, links }: PackedAssignment, root: string): string {
  for (const { path } of [...files, ...links]) makeFolders(dirname(join(root, path)));
  for (const { path, base64, executable } of files) {
    writeFileSync(join(root, path), base64, { encoding: "base64", mode: executable ? 0o700 : 0o600 });
  }
  for (const { path, target } of links) symlinkSync(join(root, target), join(root, path));
  return join(root, folder);
}
