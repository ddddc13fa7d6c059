import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { asmgrade, ROOT } from "./cli.ts";
import { scratch } from "./scratch.ts";
import { needTools } from "./tools.ts";

export const shipped = (path) => join(ROOT, "assignments", path);
export const SOLUTION = { "largest.asm": fs.readFileSync(shipped("assignment3/private/solution.asm")) };

/** The layout that Gradescope documents, under a scratch root. */
export function deployed(context, assignment, submission, metadata = {}) {
  needTools(context, "unzip", "bash");
  const zip = join(scratch(), "autograder.zip");
  const made = asmgrade(["export", "gradescope", assignment, "-o", zip]);
  expect(made.status, made.stderr).toBe(0);
  const users = [{ id: 1, name: "A Student", email: "student@example.edu", sid: null }];
  const root = scratch({
    "submission_metadata.json": JSON.stringify({ created_at: "2030-01-01T09:00:00.123456-08:00", users, ...metadata }),
    ...Object.fromEntries(Object.entries(submission).map(([path, text]) => [`submission/${path}`, text])),
  });
  for (const folder of ["submission", "results"]) fs.mkdirSync(join(root, folder), { recursive: true });
  fs.chmodSync(root, 0o755);
  spawnSync("unzip", ["-q", zip, "-d", join(root, "source")]);
  fs.copyFileSync(join(root, "source/run_autograder"), join(root, "run_autograder"));
  return root;
}

export function resultsAt(root, env) {
  spawnSync(join(root, "run_autograder"), { cwd: root, env: { ...process.env, ...env } });
  return JSON.parse(fs.readFileSync(join(root, "results/results.json"), "utf8"));
}
