import { lstatSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { counted, listed, quoted, UsageError } from "@asmgrade/base";
import { isFile, isWithin } from "@asmgrade/grading/files";
import { sha256 } from "@asmgrade/grading/hashes";
import { type Content, type Files, writeFiles, writingTo } from "../files.ts";

const RECORD_VERSION = 1;
const NAMES_SHOWN = 5;

/** Git may have changed the line ends, which is nobody's edit. */
function hashOf(content: Content): string {
  const text = Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n");
  return sha256(Buffer.from(text, "latin1"));
}

/** The hash of each file that an earlier export wrote. A damaged record vouches for nothing. */
function readRecord(path: string): Map<string, unknown> {
  try {
    const { version, files } = JSON.parse(readFileSync(path, "utf8"));
    return new Map(version === RECORD_VERSION ? Object.entries(files) : []);
  } catch {
    return new Map();
  }
}

function holds(path: string, hash: unknown): boolean {
  return isFile(path) && !lstatSync(path).isSymbolicLink() && hashOf(readFileSync(path)) === hash;
}

function inTheWay(folder: string, paths: readonly string[]): UsageError {
  const more = paths.length - NAMES_SHOWN;
  const names = listed([...paths.slice(0, NAMES_SHOWN).map(quoted), ...(more > 0 ? [`${more} more`] : [])], "and");
  return new UsageError(
    `${folder} has ${counted(paths.length, "file")} that the export would replace, but did not write: ${names}. ` +
      "Nothing was changed; move them, or choose another folder",
  );
}

/** Replaces or removes only what an earlier export wrote and nobody has changed. Otherwise it writes nothing. */
export function writeExport(folder: string, files: Files, recordFile: string): void {
  const earlier = readRecord(join(folder, recordFile));
  const hashes = new Map([...files].map(([path, content]) => [path, hashOf(content)]));
  const isOurs = (path: string) => [earlier, hashes].some((known) => holds(join(folder, path), known.get(path)));
  const exists = (path: string) => lstatSync(join(folder, path), { throwIfNoEntry: false }) !== undefined;
  const isInside = (path: string) => isWithin(join(folder, path), folder);

  writingTo(folder, () => {
    const others = [...files.keys()].filter((path) => exists(path) && !isOurs(path));
    if (others.length > 0) throw inTheWay(folder, others);
    const stale = [...earlier.keys()].filter((path) => !files.has(path) && isInside(path) && isOurs(path));
    for (const path of stale) rmSync(join(folder, path));
    const record = JSON.stringify({ version: RECORD_VERSION, files: Object.fromEntries(hashes) }, null, 2);
    writeFiles(folder, new Map([...files, [recordFile, `${record}\n`]]));
  });
}
