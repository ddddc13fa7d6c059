import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { asmgrade, timed } from "../measure.mjs";
import { writeSubmission } from "./plant.mjs";

/** Grades submissions, each a name with its files, as one class. Gives the seed, and the results by name. */
export function gradeAsClass(assignment, submissions, folder, { seed, flags = [] }) {
  const [handedIn, reports] = [join(folder, "submissions"), join(folder, "reports")];
  rmSync(handedIn, { recursive: true, force: true });
  for (const { name, files } of submissions) writeSubmission(join(handedIn, name), files);

  const seeded = seed === undefined ? [] : ["--seed", String(seed)];
  timed(asmgrade("grade", assignment, handedIn, "--out", reports, "--no-cache", ...seeded, ...flags));
  const graded = JSON.parse(readFileSync(join(reports, "results.json"), "utf8"));
  const results = new Map(graded.submissions.map((result) => [result.id, result]));
  for (const { name } of submissions) {
    const status = results.get(name)?.status;
    if (status !== "graded") throw new Error(`${name} was not graded: its status is ${status}`);
  }
  return { seed: graded.seed, results };
}

/** A right program must get full marks and no diagnosis. */
export function checkControl(name, { score, maxScore, diagnoses }) {
  if (score === maxScore && diagnoses.length === 0) return;
  throw new Error(`${name} is right, but got ${score} of ${maxScore}, with ${diagnoses.length} diagnoses`);
}
