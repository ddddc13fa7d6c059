import { join } from "node:path";
import { expect } from "vitest";
import { asmgrade } from "./cli.ts";
import { scratch } from "./scratch.ts";

export function created(grader, machine, cwd = scratch()) {
  const made = asmgrade(["new", "my lab", "--grader", grader, "--machine", machine], { cwd });
  expect(made.stderr).toContain("verify 'my lab'");
  return { cwd, folder: join(cwd, "my lab") };
}

/** `excused` are the subjects whose findings may be other than sound. */
export function expectSound(folder, excused = ["mutants"]) {
  const { findings } = asmgrade(["verify", folder, "--seeds", "1", "--json"]).json();
  expect(findings.filter(({ subject, outcome }) => outcome !== "sound" && !excused.includes(subject))).toEqual([]);
  expect(findings.map(({ subject }) => subject)).toEqual(expect.arrayContaining(["solution", "starter"]));
}
