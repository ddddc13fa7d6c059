import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { UsageError } from "@asmgrade/base";
import { ASSIGNMENT_FILE, type Assignment } from "@asmgrade/course/assignment";
import { isFile, STATE_FOLDER, statsOf, unlessDiskFails } from "../files.ts";
import { sha256, stateOf } from "../hashes.ts";

const MAX_FILES = 20_000;
const MODULE = /\.[cm]?[jt]s$/i;
/** Quoted text that starts with `./` or `../`, or that looks like a file's name. */
const RELATIVE_PATH_IN_CODE = /["'`](\.\.?\/[^"'`\n]+|[\w.-][\w./-]{0,200}\.\w{1,8})(?=["'`])/g;
/** `require` may leave these out. */
const ENDINGS = ["", ".js", ".json", "/index.js", "/index.json", "/package.json"];
const CLUTTER = /^(\..*|__pycache__)$/;
/** Graders read the starter's and the solution's dot files too. */
const CLUTTER_IN_PROGRAMS = /^(\.git|\.DS_Store|__pycache__)$/;

export interface AssignmentFiles {
  /** Absolute and sorted. */
  paths: string[];
  /** Each module in `paths` that is reached through a link, with the one that it is. Node imports from beside that one. */
  links: Map<string, string>;
  /** Changes with anything in them that could change a grading. */
  fingerprint: string;
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** It passes over what it cannot read: a grader cannot read that either, and says so if it needs to. */
class Collector {
  readonly files = new Set<string>();
  readonly links = new Map<string, string>();

  /** `parent` holds the assignment's folder. */
  constructor(
    private readonly parent: string,
    private readonly leftOut: readonly string[],
  ) {}

  addFile(path: string): void {
    if (this.files.has(path) || !isFile(path)) return;
    this.files.add(path);
    const real = realpathSync(path);
    if (!MODULE.test(real)) return;
    const target = this.nameOf(real);
    if (target === path) this.addNamedBy(real);
    else {
      this.links.set(path, target);
      this.addFile(target);
    }
  }

  /** `above` holds the folders on the way here, to which a link may lead back. */
  addFolder(folder: string, clutter: RegExp, above: readonly string[] = []): void {
    const real = realpathSync(folder);
    if (above.includes(real)) return;
    for (const name of unlessDiskFails(() => readdirSync(folder)) ?? []) {
      const path = join(folder, name);
      if (clutter.test(name) || this.leftOut.includes(path)) continue;
      if (!statsOf(path)?.isDirectory()) this.addFile(path);
      else if (!existsSync(join(path, STATE_FOLDER))) this.addFolder(path, clutter, [...above, real]);
      if (this.files.size > MAX_FILES) {
        throw new UsageError(
          `${above[0] ?? folder} holds over ${MAX_FILES} files; give the assignment a folder of its own`,
        );
      }
    }
  }

  private addNamedBy(module: string): void {
    const code = unlessDiskFails(() => readFileSync(module, "utf8")) ?? "";
    for (const named of new Set(Array.from(code.matchAll(RELATIVE_PATH_IN_CODE), ([, text = ""]) => text))) {
      for (const ending of named.startsWith(".") ? ENDINGS : [""]) {
        const path = resolve(dirname(module), named + ending);
        if (isFile(path)) this.addFile(this.nameOf(path));
      }
    }
  }

  /** A link above the assignment's folder is no part of it, so a path keeps the way in that the assignment has. */
  private nameOf(path: string): string {
    const name = resolve(this.parent, relative(realpathSync(this.parent), path));
    return statsOf(name) && realpathSync(name) === realpathSync(path) ? name : path;
  }
}

/**
 * The files that grading may read: the assignment's folder, what it names elsewhere, and what its modules name by a
 * relative path. Samples, output folders and `leftOut` count only where they are named.
 */
export function assignmentFiles({ folder, definition }: Assignment, leftOut: readonly string[]): AssignmentFiles {
  // An extension granted later must not cost a regrade.
  const { deadline: _, ...graded } = definition;
  const collector = new Collector(dirname(folder), [join(folder, "samples"), ...leftOut.map((path) => resolve(path))]);
  collector.addFolder(folder, CLUTTER);
  for (const text of new Set(textsIn(graded))) collector.addFile(resolve(folder, text));
  for (const program of ["starter", definition.solution ?? ASSIGNMENT_FILE].map((path) => resolve(folder, path))) {
    if (statsOf(program)?.isDirectory()) collector.addFolder(program, CLUTTER_IN_PROGRAMS);
  }

  const { files, links } = collector;
  const paths = [...files].sort();
  const states = paths
    .filter((path) => path !== join(folder, ASSIGNMENT_FILE))
    .map((path) => [relative(folder, path), relative(folder, links.get(path) ?? path), stateOf(path)]);
  return { paths, links, fingerprint: sha256(JSON.stringify([graded, states])) };
}
