// An instructor's module runs on our own thread, so only another thread can notice that it never returns.
import type { Worker } from "node:worker_threads";
import { counted } from "@asmgrade/base";

/** How long a module may take to load, or one of its functions to return, unless the user says otherwise. */
export const MODULE_SECONDS = 30;
const SLOW_SECONDS = 2;

export interface WatchOptions {
  seconds: number;
  /** Says how to raise `seconds`: "raise --timeout". */
  remedy: string;
  /** A descriptor that is sent each `Stall` as a line of JSON. Without it, the watchdog tells stderr and exits 2. */
  reportTo?: number;
}

/** The call that is taking long, or nothing once it has returned. */
export interface Stall {
  /** Follows "Still preparing the assignment: ". */
  waiting?: string;
  /** The message to give up with. */
  failure?: string;
  isGivenUp?: boolean;
}

/** A place in a module that we hand control to. */
export interface Entry {
  /** Words that "after 3 seconds" can follow: "tests.mjs had not loaded". */
  unfinished: string;
  waiting: string;
  /** It may wait for a person to type, so only its time on a processor counts. */
  mayWait?: boolean;
}

/** It counts its own ticks and not the clock, so that time spent suspended is not counted. */
const WATCHDOG = `
  const { parentPort, workerData } = require("node:worker_threads");
  const { closeSync, writeSync } = require("node:fs");
  const { state, seconds, slowSeconds, reportTo } = workerData;
  const TICK = 0.1, BUSY_MICROSECONDS = 10000;
  const entries = new Map();
  let call, waited = 0, isTold = false, cpu = 0;
  parentPort.on("message", (entry) => entries.set(entry.id, entry));

  function report(stall) {
    if (reportTo !== undefined) return writeSync(reportTo, JSON.stringify(stall) + "\\n");
    if (stall.isGivenUp) exit("asmgrade: " + stall.failure);
    else if (stall.waiting) writeSync(2, "Still working: " + stall.waiting + ".\\n");
  }

  // Only the inspector can interrupt the main thread, and so choose the status. A kill is the last resort.
  function exit(message) {
    writeSync(2, message + "\\n");
    setTimeout(() => process.kill(process.pid, "SIGKILL"), 5000);
    try {
      // Node would add that it is waiting for the debugger.
      closeSync(2);
      const session = new (require("node:inspector").Session)();
      session.connectToMainThread();
      session.post("Runtime.evaluate", { expression: "process.exit(2)" });
    } catch {}
  }

  const timer = setInterval(() => {
    const [id, count] = [Atomics.load(state, 0), Atomics.load(state, 1)];
    const { user, system } = process.cpuUsage();
    const isBusy = user + system - cpu > BUSY_MICROSECONDS;
    cpu = user + system;
    const entry = entries.get(id);
    if (!entry || count !== call) {
      if (isTold) report({});
      [call, waited, isTold] = [count, 0, false];
      return;
    }
    if (isBusy || !entry.mayWait) waited += TICK;
    const isGivenUp = waited >= seconds;
    if (isGivenUp || (!isTold && waited >= slowSeconds)) {
      isTold = true;
      report({ waiting: entry.waiting, failure: entry.failure, isGivenUp });
    }
    if (isGivenUp) clearInterval(timer);
  }, TICK * 1000);`;

/** Shared with the watchdog: the entry that is running, or 0, and the number of calls so far. */
let state: Int32Array = new Int32Array(2);
let options: WatchOptions | undefined;
let watchdog: Worker | undefined;
let entries = 0;

/** Has this process give up on a module that hangs. The library does not call it, as the process is not its own. */
export function watchModules(chosen: WatchOptions): void {
  options = chosen;
}

/** Comes before any module runs. A thread takes time to start, which an assignment with no module is spared. */
export async function startWatchdog(): Promise<void> {
  const { Worker } = await import("node:worker_threads");
  if (!options || watchdog) return;
  state = new Int32Array(new SharedArrayBuffer(state.byteLength));
  const workerData = { ...options, state, slowSeconds: Math.min(SLOW_SECONDS, options.seconds / 3) };
  watchdog = new Worker(WATCHDOG, { eval: true, workerData, execArgv: [] });
  // Work that does not hang has no need of it, so its failure stops nothing.
  watchdog.on("error", () => {}).unref();
}

export const allowedSeconds = (): number => options?.seconds ?? MODULE_SECONDS;

export function failureOf({ unfinished }: Entry): string {
  const remedy = options ? ` If it is only slow, ${options.remedy}.` : "";
  return `${unfinished} after ${counted(allowedSeconds(), "second")}; look in it for a loop or a wait that never ends.${remedy}`;
}

/** Returns the number by which to `enter` it. */
export function register(entry: Entry): number {
  watchdog?.postMessage({ ...entry, id: ++entries, failure: failureOf(entry) });
  return entries;
}

export function enter(id: number): void {
  state[0] = id;
  state[1] = (state[1] ?? 0) + 1;
}

export function leave(): void {
  state[0] = 0;
}
