// An assignment's modules may compute any path, so the cache learns what they read by watching them.
import childProcess from "node:child_process";
import fs from "node:fs";
import nodeModule from "node:module";
import { isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Assignment } from "@asmgrade/course/assignment";
import type { Grader, Grading } from "@asmgrade/harness";
import { isBuiltIn } from "@asmgrade/machines";
import { statsOf } from "../files.ts";
import { ABSENT, stateOf } from "../hashes.ts";

const FRAMES_SEARCHED = 12;

/** Something that a module read, and its state then. */
export interface Read {
  /** What `path` counts from. A moved or copied course must be checked against its own files. */
  from: "assignment" | "current folder";
  path: string;
  state: string;
}

/** What another program read is unknown, so no path is ever in this state. */
const RAN_A_PROGRAM: Read = { from: "assignment", path: "", state: "ran a program" };

/** A grading, with all that the assignment's modules had read by the end of it. */
export type RecordedGrading = Grading & { reads?: Read[] };

type Listener = (...parameters: unknown[]) => void;
type LoadHook = (url: string, context: unknown, next: (url: string, context: unknown) => unknown) => unknown;

/** Whether the call came from a module or from Node's loader of modules. All our own code is in this one bundle. */
function isCalledByModule(): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, frames: unknown) => frames, stackTraceLimit: FRAMES_SEARCHED });
  const frames = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  // The first two are this function and the trap that calls it.
  const [ours, , ...callers] = frames.map((frame) => frame.getFileName());
  const caller = callers.find(
    (file) => file && (!file.startsWith("node:") || file.startsWith("node:internal/modules/")),
  );
  return Boolean(caller) && caller !== ours;
}

/** Tells `listener` of each call that a module makes to one of `owner`'s functions, or to its `Sync` twin. */
function spyOn(owner: object, names: readonly string[], listener: Listener): void {
  for (const name of names.flatMap((plain) => [plain, `${plain}Sync`])) {
    const original: unknown = Reflect.get(owner, name);
    if (typeof original !== "function") continue;
    const apply = (target: typeof original, self: unknown, parameters: unknown[]) => {
      if (isCalledByModule()) listener(...parameters);
      return Reflect.apply(target, self, parameters);
    };
    Reflect.set(owner, name, new Proxy(original, { apply }));
  }
}

function pathOf(given: unknown): string | undefined {
  if (given instanceof URL) return given.protocol === "file:" ? fileURLToPath(given) : undefined;
  return typeof given === "string" || Buffer.isBuffer(given) ? String(given) : undefined;
}

function opensToRead(flags: unknown): boolean {
  if (typeof flags === "number") return (flags & fs.constants.O_WRONLY) === 0;
  return typeof flags !== "string" || flags.startsWith("r");
}

/** Starts to record, for as long as this process lasts. The map that it returns fills as modules read. */
function recordReads(folder: string): Map<string, Read> {
  const reads = new Map<string, Read>();
  const realFolder = fs.realpathSync(folder);

  function read(given: unknown): void {
    const path = pathOf(given);
    if (path === undefined || reads.has(path)) return;
    const state = stateOf(path);
    if (isAbsolute(path)) reads.set(path, { from: "assignment", path: relative(realFolder, path), state });
    else reads.set(path, { from: "current folder", path, state });
  }
  function list(given: unknown, options?: unknown): void {
    read(given);
    const path = pathOf(given);
    if (!path || !Object(options).recursive || !statsOf(path)?.isDirectory()) return;
    for (const entry of fs.readdirSync(path, { withFileTypes: true })) {
      if (entry.isDirectory()) list(join(path, entry.name), options);
    }
  }
  /** A file that is there is recorded when it is read. One that is not may come later. */
  function probe(given: unknown): void {
    const path = pathOf(given);
    if (path !== undefined && !statsOf(path)) read(path);
  }

  for (const owner of [fs, fs.promises]) {
    spyOn(owner, ["readFile", "createReadStream"], read);
    spyOn(owner, ["open"], (path, flags) => opensToRead(flags) && read(path));
    spyOn(owner, ["readdir", "opendir"], list);
    spyOn(owner, ["exists", "access", "stat", "lstat"], probe);
  }
  for (const owner of [childProcess, childProcess.ChildProcess.prototype]) {
    spyOn(owner, ["spawn", "exec", "execFile"], () => reads.set("", RAN_A_PROGRAM));
  }
  nodeModule.syncBuiltinESMExports();
  // The versions of Node that have these hooks load a module without the functions above.
  const { registerHooks } = nodeModule as { registerHooks?(hooks: { load: LoadHook }): unknown };
  registerHooks?.({
    load(url, context, next) {
      read(new URL(url));
      return next(url, context);
    },
  });
  return reads;
}

/** Prepares a grader whose gradings say what the assignment's modules have read. */
export async function recordingReads(
  assignment: Assignment,
  prepare: (assignment: Assignment) => Promise<Grader>,
): Promise<Grader> {
  const { folder, definition } = assignment;
  // Watching slows every use of a file, and the sandbox makes many.
  if (!("module" in definition) && isBuiltIn(definition.machine)) return prepare(assignment);
  const reads = recordReads(folder);
  const grader = await prepare(assignment);
  const grade: Grader["grade"] = async (...parameters): Promise<RecordedGrading> => ({
    ...(await grader.grade(...parameters)),
    reads: [...reads.values()],
  });
  return { ...grader, grade };
}

function placeOf({ from, path }: Read, realFolder: string): string {
  return from === "assignment" ? resolve(realFolder, path) : resolve(path);
}

/** A path that a module did not find on another host, but would have for the assignment in `folder`. */
export function missedIn(folder: string, { reads = [] }: RecordedGrading): string | undefined {
  const absent = reads.filter(({ state }) => state === ABSENT);
  return absent.map((read) => placeOf(read, fs.realpathSync(folder))).find(statsOf);
}

/** Gives a test of whether a read, made again for the assignment in `folder`, would give the same. */
export function unchangedIn(folder: string): (read: Read) => boolean {
  const realFolder = fs.realpathSync(folder);
  const states = new Map<string, string>();
  return (read) => {
    const place = placeOf(read, realFolder);
    if (!states.has(place)) states.set(place, stateOf(place));
    return states.get(place) === read.state;
  };
}
