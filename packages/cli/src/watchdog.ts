// An instructor's module runs on our own thread, so only another thread can notice that it never returns.
import { Worker } from "node:worker_threads";
import type { Watchdog } from "@asmgrade/harness/modules";

interface Options extends Pick<Watchdog, "seconds" | "remedy"> {
  /** A descriptor that is sent each `Stall` as a line of JSON. Without it, the watchdog tells stderr and exits 2. */
  reportTo?: number;
}

/** It counts its own ticks and not the clock, so that time spent suspended is not counted. */
const THREAD = `
  const { parentPort, workerData } = require("node:worker_threads");
  const { closeSync, writeSync } = require("node:fs");
  const { state, seconds, reportTo } = workerData;
  const TICK = 0.1, BUSY_MICROSECONDS = 10000, SLOW_SECONDS = Math.min(2, seconds / 3);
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
    if (isGivenUp || (!isTold && waited >= SLOW_SECONDS)) {
      isTold = true;
      report({ waiting: entry.waiting, failure: entry.failure, isGivenUp });
    }
    if (isGivenUp) clearInterval(timer);
  }, TICK * 1000);`;

/** The thread starts with the first module, so an assignment that has none is spared its cost. */
export function threadWatchdog({ seconds, remedy, reportTo }: Options): Watchdog {
  // Shared with the thread: the entry that is running, or 0, and the number of calls so far.
  const state = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  let thread: Worker | undefined;
  let entries = 0;
  return {
    seconds,
    remedy,
    register(entry) {
      if (!thread) {
        thread = new Worker(THREAD, { eval: true, workerData: { state, seconds, reportTo }, execArgv: [] });
        // Work that does not hang has no need of it, so its failure stops nothing.
        thread.on("error", () => {}).unref();
      }
      thread.postMessage({ ...entry, id: ++entries });
      return entries;
    },
    enter(id) {
      state[0] = id;
      state[1] = (state[1] ?? 0) + 1;
    },
    leave() {
      state[0] = 0;
    },
  };
}
