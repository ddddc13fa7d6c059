import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { asmgrade, demand } from "./measure.mjs";
import { timedWithMemory } from "./peak-memory.mjs";

/** Times `grade` on 2 cores. Each submission must have a report, and full marks just when its id starts `right`. */
export async function timedGrading(assignment, submissions, count, out) {
  const { stderr, ...cost } = await timedWithMemory(
    asmgrade("grade", assignment, submissions, "--out", out, "--jobs", "2"),
  );
  const results = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
  demand(results.submissions.length === count, `${results.submissions.length} of ${count} submissions have a result`);
  for (const { id, status, score, maxScore, report } of results.submissions) {
    const isFair = status === "graded" && (score === maxScore) === id.startsWith("right");
    demand(isFair, `${id} is ${status} with ${score} of ${maxScore}`);
    demand(existsSync(join(out, report)), `${id} has no report`);
  }
  const [, run] = /^(\d+) run, \d+ from the cache/m.exec(stderr) ?? [];
  return { ...cost, run: Number(run) };
}
