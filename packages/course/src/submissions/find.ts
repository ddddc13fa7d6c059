import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { didYouMean, isSystemError, UsageError } from "@asmgrade/base";
import { openClassArchive } from "./archives/open.ts";
import { arrange, PLAIN } from "./arrange.ts";
import { contentsOf, opened } from "./contents.ts";
import { folderAt, typedEntry, unusablePath } from "./disk.ts";
import { type Entry, type Opened, Refusal } from "./entry.ts";
import { withUniqueIds } from "./ids.ts";
import { LAYOUTS } from "./layouts/index.ts";
import { type Handin, type Layout, plainId } from "./layouts/layout.ts";
import { isArchiveName } from "./names.ts";
import type { Hints, Submission } from "./submission.ts";

/** What `grade` leaves in every folder that it has written reports to. */
const OUTPUT_MARK = join(".asmgrade", "written.json");

/** The entries of a class's folder, less the instructor's own files and folders at `paths`. It adds to `notices`. */
function without(entries: Entry[], folder: string, paths: readonly string[], notices: string[]): Entry[] {
  return entries.flatMap((entry): Entry[] => {
    const path = join(folder, entry.name);
    if (paths.includes(path)) return [];
    if (entry.kind !== "folder") return [entry];
    if (existsSync(join(path, OUTPUT_MARK))) {
      notices.push(`\`${entry.name}\` was left out: it holds the reports of an earlier run.`);
      return [];
    }
    if (!paths.some((inner) => inner.startsWith(path + sep))) return [entry];
    // A folder that only leads to what is left out, as `reports/out` does, is nobody's work either.
    const children = without(entry.children(), path, paths, notices);
    return children.length > 0 ? [{ ...entry, children: () => children }] : [];
  });
}

const realPath = (path: string) => realpathSync.native(path).normalize();

export interface FindOptions {
  /** Read the download in this way only: `plain`, or a platform's name. */
  layout?: string;
  /** Files and folders that are not submissions, should they lie among them: the output folder, the roster. */
  leaveOut?: readonly string[];
  hints?: Hints;
}

export interface FoundSubmissions {
  /** Sorted by id. */
  submissions: Submission[];
  /** `plain`, or the platform's name. */
  layout: string;
  /** Sentences for the instructor about each choice made and each entry left out. They quote students' file names. */
  notices: string[];
  /** Call it when every file has been read. */
  close(): Promise<void>;
}

function layoutsFor(wanted: string | undefined): readonly Layout[] {
  if (wanted === undefined) return LAYOUTS;
  const names = [PLAIN, ...LAYOUTS.map(({ name }) => name)];
  if (names.includes(wanted)) return LAYOUTS.filter(({ name }) => name === wanted);
  throw new UsageError(`\`${wanted}\` is not a layout: ${didYouMean(wanted, names) ?? `use ${names.join(", ")}.`}`);
}

async function openClass(path: string, root: Entry, hints: Hints): Promise<Opened & { close(): void }> {
  if (root.kind === "folder") return { ...folderAt(realpathSync.native(path, "buffer"), hints), close() {} };
  if (root.kind === "file" && isArchiveName(root.name)) return openClassArchive(path, root, hints);
  throw new UsageError(`${path} is not a folder, a zip or a tarball. For one student's file, use \`asmgrade check\`.`);
}

function asUsageError(path: string, error: unknown): unknown {
  if (error instanceof Refusal) return new UsageError(`${path} ${error.message} Download it again, or unpack it.`);
  return isSystemError(error) ? unusablePath(path, error) : error;
}

function submissionOf({ entries, fullId: _, ...facts }: Handin, hints: Hints): Submission {
  return { ...facts, open: async () => contentsOf(facts.id, entries(), hints) };
}

/** Lists the submissions in a folder, an archive or a course platform's download. */
export async function findSubmissions(path: string, options: FindOptions = {}): Promise<FoundSubmissions> {
  const layouts = layoutsFor(options.layout);
  const root = typedEntry(path);
  const { hints = {}, leaveOut = [] } = options;
  const { entries, notice, close } = await openClass(path, root, hints).catch((error) =>
    Promise.reject(asUsageError(path, error)),
  );
  try {
    const isArchive = root.kind === "file";
    const skipped: string[] = [];
    const kept = isArchive
      ? entries
      : without(entries, realPath(path), leaveOut.filter(existsSync).map(realPath), skipped);
    const found = await arrange({ name: root.name, entries: kept, hints, isArchive, depth: 0 }, layouts);
    if (found.handins.length === 0) {
      throw new UsageError(`${path} holds no submissions. It should hold one file or folder for each student.`);
    }
    if (options.layout !== undefined && options.layout !== found.layout) {
      throw new UsageError(`${path} does not have the ${options.layout} layout. Give the download as it came.`);
    }
    const { handins, notices } = withUniqueIds(found.handins);
    return {
      submissions: handins.map((handin) => submissionOf(handin, hints)),
      layout: found.layout,
      notices: [...(notice ? [notice] : []), ...skipped, ...found.notices, ...notices],
      close: async () => close(),
    };
  } catch (error) {
    close();
    throw asUsageError(path, error);
  }
}

/** One file, folder or archive as a submission. Each `open` looks at the disk afresh. */
export function submissionAt(path: string): Submission {
  const id = plainId(typedEntry(path));
  return { id, open: async () => contentsOf(id, opened(typedEntry(path))) };
}
