import { constants } from "node:os";
import { tell } from "./console.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** On Ctrl-C or the like, it aborts `work`, lets it tidy up, says `farewell` and exits as a shell expects. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>, farewell: string): Promise<T> {
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (name: NodeJS.Signals) => controller.abort(128 + constants.signals[name]);
  // A terminal or a pipe that has closed is no reason to drop the work.
  process.stderr.on("error", () => {});
  for (const name of SIGNALS) process.on(name, abort);
  try {
    return await work(signal);
  } catch (error) {
    if (!signal.aborted) throw error;
    tell(`\n${farewell}`);
    process.exit(signal.reason);
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
  }
}
