// Loads an instructor's module and calls into it, in such a way that one that hangs can be named.
import { counted, quoted, UsageError } from "@asmgrade/base";

type Callable = (...values: unknown[]) => unknown;
type Exports = Readonly<Record<string, unknown>>;

/** How long a module may take to load, or one of its functions to return, unless the user says otherwise. */
export const MODULE_SECONDS = 30;
/** The watchdog gives up first, where there is one: a module's own timers would keep the process alive. */
const GRACE_SECONDS = 10;
/** A timer set for longer fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** A place in a module that we hand control to. */
export interface Entry {
  /** Follows "Still preparing the assignment: ". */
  waiting: string;
  /** The message to give up with. */
  failure: string;
  /** It may wait for a person to type, so only its time on a processor counts. */
  mayWait?: boolean;
}

/** Ends a process in which a module hangs. The library sets none, as the process is not its own. */
export interface Watchdog {
  seconds: number;
  /** Says how to raise `seconds`: "raise --timeout". */
  remedy: string;
  /** Returns the number by which to `enter` it. */
  register(entry: Entry): number;
  enter(id: number): void;
  leave(): void;
}

let watchdog: Watchdog | undefined;
let importModule = (url: string): Promise<Exports> => import(/* @vite-ignore */ url);

export function watchModules(chosen: Watchdog): void {
  watchdog = chosen;
}

/** Code that runs from saved bytecode cannot use `import()` itself, so the command's launcher lends its own. */
export function importModulesWith(importer: typeof importModule): void {
  importModule = importer;
}

const allowedSeconds = () => watchdog?.seconds ?? MODULE_SECONDS;

function entryOf(unfinished: string, waiting: string): Entry {
  const advice = "look in it for a loop or a wait that never ends";
  const remedy = watchdog ? ` If it is only slow, ${watchdog.remedy}.` : "";
  return { waiting, failure: `${unfinished} after ${counted(allowedSeconds(), "second")}; ${advice}.${remedy}` };
}

const callOf = (file: string, what: string) =>
  entryOf(`${file}: ${what} had not returned`, `${what} in ${file} has not returned`);

/** A module's function, made to be named if it hangs. `what` reads "the function `twice`". */
export function watched(file: string, what: string, call: Callable, { mayWait = false } = {}): Callable {
  const id = watchdog?.register({ ...callOf(file, what), mayWait }) ?? 0;
  return (...values) => {
    watchdog?.enter(id);
    try {
      return call(...values);
    } finally {
      watchdog?.leave();
    }
  };
}

/** The timer also keeps Node from exiting in silence when nothing is left that could settle the promise. */
async function settling<T>(entry: Entry, start: () => T): Promise<Awaited<T>> {
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<never>((_, reject) => {
    const milliseconds = Math.min((allowedSeconds() + GRACE_SECONDS) * 1000, LONGEST_TIMER);
    timer = setTimeout(() => reject(new UsageError(entry.failure)), milliseconds);
  });
  watchdog?.enter(watchdog.register(entry));
  try {
    return await Promise.race([start(), tooLate]);
  } finally {
    watchdog?.leave();
    clearTimeout(timer);
  }
}

/** For a function of a module's whose promise we wait for. */
export function watchedUntilSettled(file: string, what: string, start: () => unknown): Promise<unknown> {
  return settling(callOf(file, what), start);
}

/** Loads an instructor's module, which messages call `file`. */
export function loadWatched(file: string, url: string): Promise<Exports> {
  const entry = entryOf(`${file} had not finished loading`, `${file} has not finished loading`);
  return settling(entry, () => importModule(url));
}

/** The same, with each function that it exports watched too. */
export async function importWatched(file: string, url: string): Promise<Exports> {
  const exports = Object.entries(await loadWatched(file, url)).map(([name, value]) => [
    name,
    typeof value === "function" ? watched(file, `the function ${quoted(name)}`, value as Callable) : value,
  ]);
  return Object.assign(Object.create(null), Object.fromEntries(exports));
}
