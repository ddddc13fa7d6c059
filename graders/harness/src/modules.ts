import { quoted, UsageError } from "@asmgrade/base";
import { allowedSeconds, type Entry, enter, failureOf, leave, register, startWatchdog } from "./watchdog.ts";

type Callable = (...values: unknown[]) => unknown;
type Exports = Readonly<Record<string, unknown>>;

/** The watchdog gives up first, where there is one: a module's own timers would keep the process alive. */
const GRACE_SECONDS = 10;
/** A timer set for longer fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** A module's function, made to be named if it hangs. `what` reads "the function `twice`". */
export function watched(file: string, what: string, call: Callable, { mayWait = false } = {}): Callable {
  const id = register({ ...unreturned(file, what), mayWait });
  return (...values) => {
    enter(id);
    try {
      return call(...values);
    } finally {
      leave();
    }
  };
}

function unreturned(file: string, what: string): Entry {
  return { unfinished: `${file}: ${what} had not returned`, waiting: `${what} in ${file} has not returned` };
}

/** The timer also keeps Node from exiting in silence when nothing is left that could settle the promise. */
async function settling<T>(entry: Entry, start: () => T): Promise<Awaited<T>> {
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<never>((_, reject) => {
    const milliseconds = Math.min((allowedSeconds() + GRACE_SECONDS) * 1000, LONGEST_TIMER);
    timer = setTimeout(() => reject(new UsageError(failureOf(entry))), milliseconds);
  });
  enter(register(entry));
  try {
    return await Promise.race([start(), tooLate]);
  } finally {
    leave();
    clearTimeout(timer);
  }
}

/** For a function of a module's whose promise we wait for. */
export function watchedUntilSettled(file: string, what: string, start: () => unknown): Promise<unknown> {
  return settling(unreturned(file, what), start);
}

/** Loads an instructor's module, which messages call `file`. */
export async function loadWatched(file: string, url: string): Promise<Exports> {
  await startWatchdog();
  const entry = { unfinished: `${file} had not finished loading`, waiting: `${file} has not finished loading` };
  return settling(entry, () => import(/* @vite-ignore */ url));
}

/** The same, with each function that it exports watched too. */
export async function importWatched(file: string, url: string): Promise<Exports> {
  const exports = Object.entries(await loadWatched(file, url)).map(([name, value]) => [
    name,
    typeof value === "function" ? watched(file, `the function ${quoted(name)}`, value as Callable) : value,
  ]);
  return Object.assign(Object.create(null), Object.fromEntries(exports));
}
