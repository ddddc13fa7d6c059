import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isSystemError, UsageError } from "@asmgrade/base";
import { commonFolder, isFile, pathFrom } from "@asmgrade/grading/files";
import { PACKAGE_ROOT } from "@asmgrade/grading/installation";

export type Content = Uint8Array | string;
/** By path, with `/` between folders. */
export type Files = Map<string, Content>;

const MAX_FILES = 5000;
const CLUTTER = /^(\.git|\.DS_Store|__pycache__|node_modules)$/;
const RELATIVE_IMPORT = /\b(?:from|import|require|URL)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g;

export const isScript = (content: Content) => Buffer.from(content.slice(0, 2)).toString() === "#!";

export function under(folder: string, files: ReadonlyMap<string, Content>): Files {
  return new Map([...files].map(([path, content]) => [`${folder}/${path}`, content]));
}

export function filesAt(folder: string, paths: Iterable<string>): Files {
  return new Map([...paths].map((path) => [pathFrom(folder, path), readFileSync(path)]));
}

/** All that a folder holds; nothing when there is no such folder. */
export function filesIn(folder: string): Files {
  const paths: string[] = [];
  const visit = (path: string) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile() && paths.push(path) > MAX_FILES)
      throw new UsageError(`${folder} holds over ${MAX_FILES} files`);
    if (!stats?.isDirectory()) return;
    for (const name of readdirSync(path).sort()) if (!CLUTTER.test(name)) visit(join(path, name));
  };
  visit(folder);
  return filesAt(folder, paths);
}

/** A JavaScript module with all that it imports by a relative path, laid out so that the imports still work. */
export function moduleAt(path: string): { main: string; files: Files; paths: string[] } {
  const found = new Set([path]);
  for (const file of found) {
    for (const [, named = ""] of readFileSync(file, "utf8").matchAll(RELATIVE_IMPORT)) {
      const imported = ["", ".js", ".json"].map((ending) => resolve(dirname(file), named + ending)).find(isFile);
      if (imported) found.add(imported);
    }
  }
  const paths = [...found];
  const top = commonFolder(dirname(path), paths);
  return { main: pathFrom(top, path), files: filesAt(top, paths), paths };
}

/** Files of our build, with their licence, at the depth from which they find `assignments` beside `packages`. */
export function builtFiles(...paths: string[]): Files {
  return new Map(["LICENSE", ...paths].map((path) => [path, readFileSync(join(PACKAGE_ROOT, path))]));
}

/** Runs `write`, and blames the place when the system refuses. */
export function writingTo<Result>(place: string, write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new UsageError(`cannot write to ${place}: ${error.message}; choose another place`);
  }
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { mode: isScript(content) ? 0o777 : 0o666 });
  }
}
