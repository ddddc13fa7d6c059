import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { demand, withoutRepair } from "./measure.mjs";

const SAMPLE_MILLISECONDS = 50;

/** Resident memory of a process and all its descendants. Pages that they share count once for each. */
function residentMegabytes(pid) {
  try {
    const kilobytes = /^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + residentMegabytes(child), kilobytes / 1024);
  } catch {
    // It ended between two reads.
    return 0;
  }
}

/** Runs a command to its end, by the wall clock, sampling its memory. Any exit code but 0 is an error. */
async function timedWithMemory([file, ...args], cwd) {
  demand(existsSync(`/proc/self/task/${process.pid}/children`), "it needs Linux's /proc to measure memory");
  const started = performance.now();
  const child = spawn(file, args, { cwd, stdio: ["ignore", "ignore", "pipe"] });
  let megabytes = 0;
  const sampler = setInterval(() => {
    megabytes = Math.max(megabytes, residentMegabytes(child.pid));
  }, SAMPLE_MILLISECONDS);
  const ending = Promise.all([text(child.stderr), once(child, "close")]);
  const [stderr, [status]] = await ending.finally(() => clearInterval(sampler));
  demand(status === 0, `asmgrade ended with ${status}: ${stderr.trim().split("\n").at(-1)}`);
  return { seconds: (performance.now() - started) / 1000, megabytes, stderr };
}

/** Times `grade` on 2 cores. Each submission must have a report, and full marks just when its id starts `right`. */
export async function timedGrading(assignment, submissions, count, out, command = withoutRepair) {
  const { stderr, ...cost } = await timedWithMemory(
    command("grade", assignment, submissions, "--out", out, "--jobs", "2"),
    // Away from this checkout, a name means the assignment that ships with the command.
    dirname(out),
  );
  const results = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
  demand(results.submissions.length === count, `${results.submissions.length} of ${count} submissions have a result`);
  for (const { id, status, score, maxScore, report } of results.submissions) {
    const isFair = status === "graded" && (score === maxScore) === id.startsWith("right");
    demand(isFair, `${id} is ${status} with ${score} of ${maxScore}`);
    demand(existsSync(join(out, report)), `${id} has no report`);
  }
  const [, run] = /^(\d+) run, \d+ from the cache/m.exec(stderr) ?? [];
  const repaired = results.submissions.filter(({ diagnoses }) => diagnoses.some(({ repairs }) => repairs)).length;
  return { ...cost, run: Number(run), repaired };
}
