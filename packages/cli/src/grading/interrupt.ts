import { constants } from "node:os";
import { tell } from "../console.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `work`, then `tidy`. On Ctrl-C or the like it says `farewell`, tidies and exits as a shell expects. */
export async function tidyingUp<T>(work: () => Promise<T>, tidy: () => Promise<void>, farewell: string): Promise<T> {
  let tidied: Promise<void> | undefined;
  let exitCode: number | undefined;
  async function finish(): Promise<void> {
    tidied ??= tidy();
    await tidied;
    if (exitCode !== undefined) process.exit(exitCode);
  }
  function onSignal(signal: (typeof SIGNALS)[number]): void {
    if (tidied) return;
    exitCode = 128 + constants.signals[signal];
    tell(`\n${farewell}`);
    void finish();
  }
  // A terminal or a pipe that has closed is no reason to drop the work.
  process.stderr.on("error", () => {});
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await work();
  } finally {
    await finish();
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
