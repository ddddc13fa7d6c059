import { Worker } from "node:worker_threads";
import { serveParent } from "@asmgrade/grading/serve-parent";
import { threadWatchdog } from "./watchdog.ts";

/** An endless loop never hears that the parent has gone, so another thread looks. It allows time for a clean exit. */
const END_IF_ORPHANED = `
  const parent = require("node:worker_threads").workerData;
  setInterval(() => process.ppid !== parent && setTimeout(() => process.kill(process.pid, "SIGKILL"), 200), 200);`;

/** Makes this process grade for the pool that started it, until that pool closes or dies. */
export function gradeForParent(): void {
  new Worker(END_IF_ORPHANED, { eval: true, workerData: process.ppid, execArgv: [] }).unref();
  process.on("disconnect", () => process.exit());
  process.on("uncaughtException", (error) => {
    process.stderr.write(`asmgrade: a grading process crashed: ${String(error)}\n`);
    process.exit(1);
  });
  serveParent(threadWatchdog);
}
