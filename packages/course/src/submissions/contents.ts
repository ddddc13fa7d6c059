import { posix } from "node:path";
import { InputError } from "@asmgrade/base";
import { openArchive } from "./archives/open.ts";
import { withDocumentsRead } from "./documents/index.ts";
import { compareText, type Entry, type FileEntry, peek, Refusal } from "./entry.ts";
import { Allowance, LIMITS, READABLE_FILE_BYTES } from "./limits.ts";
import { isSystemsOwn } from "./names.ts";
import type { Hints, SubmissionContents, SubmittedFile } from "./submission.ts";
import { checkCount, type Found, LEADS_OUTSIDE, type Problem, walk } from "./walk.ts";

function refusalOf(path: string, error: unknown, nextStep: string): Problem {
  if (error instanceof Refusal) return { path, problem: `${error.message} ${nextStep}` };
  throw error;
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

function topOf(path: string): string {
  return path.split("/", 1)[0] ?? path;
}

/** The folders that hold every file. A Python package is not one: its modules import each other by its name. */
function wrapperOf(files: SubmittedFile[]): string {
  let wrapper = "";
  for (const name of files[0]?.path.split("/").slice(0, -1) ?? []) {
    const deeper = `${wrapper}${name}/`;
    if (!files.every(({ path }) => path.startsWith(deeper) && path !== `${deeper}__init__.py`)) break;
    wrapper = deeper;
  }
  return wrapper;
}

function moved({ files, problems }: Found, from: string, to: string): Found {
  const move = <T extends { path: string }>(item: T): T => ({
    ...item,
    path: to + (item.path.startsWith(from) ? item.path.slice(from.length) : item.path),
  });
  return { files: files.map(move), problems: problems.map(move) };
}

/** Whether an archive only repeats files that were also handed in loose. */
async function repeats(packed: SubmittedFile[], loose: SubmittedFile[]): Promise<boolean> {
  const key = ({ path, size }: SubmittedFile) => `${size} ${posix.basename(path)}`;
  const twins = new Map(loose.map((file) => [key(file), file]));
  for (const file of packed) {
    const twin = twins.get(key(file));
    if (!twin || file.size > READABLE_FILE_BYTES) return false;
    if (Buffer.compare(await file.read(), await twin.read()) !== 0) return false;
  }
  return true;
}

/** An archive's files go where the archive was, or in a folder of its name if they would clash with others there. */
function placeFor(archive: FileEntry, packed: SubmittedFile[], others: SubmittedFile[], archives: FileEntry[]): string {
  const folder = folderOf(archive.name);
  const paths = [...others.map(({ path }) => path), ...archives.map(({ name }) => name)];
  const taken = new Set(
    paths.filter((path) => path.startsWith(folder)).map((path) => topOf(path.slice(folder.length))),
  );
  return packed.some(({ path }) => taken.has(topOf(path))) ? `${archive.name}/` : folder;
}

async function unpack(archive: FileEntry, allowance: Allowance, hints: Hints, depth: number): Promise<Found> {
  if (depth > LIMITS.archiveDepth) throw new Refusal(`is inside ${LIMITS.archiveDepth} other archives.`);
  const { entries } = await openArchive(archive, allowance, hints);
  try {
    const found = await gather(entries, allowance, hints, depth);
    // Damage found now is a plain reason for the student. Found in the middle of grading, it would be our failure.
    const readable = found.files.filter(({ size }) => size <= READABLE_FILE_BYTES);
    // Links share their target's reader, and many of them must not multiply the work.
    for (const read of new Set(readable.map((file) => file.read))) await read();
    return moved(found, wrapperOf(found.files), "");
  } catch (error) {
    throw error instanceof InputError ? new Refusal("is damaged.", { cause: error }) : error;
  }
}

async function gather(entries: Entry[], allowance: Allowance, hints: Hints, depth: number): Promise<Found> {
  const { files, problems, archives } = walk(entries);
  if (archives.length > LIMITS.archives) throw new Refusal(`holds more than ${LIMITS.archives} archives.`);
  for (const archive of archives) {
    try {
      const packed = await unpack(archive, allowance, hints, depth + 1);
      problems.push(...moved(packed, "", `${archive.name}/`).problems);
      if (await repeats(packed.files, files)) continue;
      checkCount(files.length + packed.files.length);
      files.push(...moved(packed, "", placeFor(archive, packed.files, files, archives)).files);
    } catch (error) {
      problems.push(refusalOf(archive.name, error, "Hand in a new zip of just your source files."));
    }
  }
  return { files, problems };
}

function described({ files, problems }: Found): SubmissionContents {
  const byPath = (a: { path: string }, b: { path: string }) => compareText(a.path, b.path);
  return {
    files: files.sort(byPath),
    refused: problems.sort(byPath).map(({ path, problem }) => ({ path, reason: `\`${path}\` ${problem}` })),
  };
}

/** What a student handed in, with archives opened and wrapping folders looked through. */
export async function contentsOf(name: string, entries: Entry[], hints: Hints = {}): Promise<SubmissionContents> {
  try {
    const found = await gather(entries, new Allowance("submission"), hints, 0);
    const handedIn = entries.find(
      (entry) => !isSystemsOwn(entry.name) && (entry.kind !== "folder" || peek(entry).length > 0),
    );
    if (handedIn && found.files.length + found.problems.length === 0) {
      found.problems.push({
        path: handedIn.name,
        problem:
          "holds no files, or only hidden, temporary and installed ones, which are ignored. Hand in your source files.",
      });
    }
    const wrapper = wrapperOf(found.files);
    return { ...described(await withDocumentsRead(moved(found, wrapper, ""))), ...(wrapper && { wrapper }) };
  } catch (error) {
    // Grading the part that fits would give a mark that depends on where the cut fell.
    return described({ files: [], problems: [refusalOf(name, error, "Hand in just your source files.")] });
  }
}

/** A folder stands for what it holds, and a file for itself. A link on its own has no inside to lead to. */
export function opened(entry: Entry): Entry[] {
  if (entry.kind === "link") return [{ kind: "refused", name: entry.name, problem: LEADS_OUTSIDE }];
  return entry.kind === "folder" ? entry.children() : [entry];
}
