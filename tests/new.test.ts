import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { SCHEMAS } from "../packages/course/src/assignment/index.ts";
import { MACHINES } from "../packages/machines/src/index.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

function created(grader, machine, cwd = scratch()) {
  const made = asmgrade(["new", "my lab", "--grader", grader, "--machine", machine], { cwd });
  expect(made.stderr).toContain("verify 'my lab'");
  return { cwd, folder: join(cwd, "my lab") };
}

function expectSound(folder) {
  const { findings } = asmgrade(["verify", folder, "--seeds", "1", "--json"]).json();
  expect(findings.filter(({ subject, outcome }) => outcome !== "sound" && subject !== "mutants")).toEqual([]);
  expect(findings.map(({ subject }) => subject)).toEqual(expect.arrayContaining(["solution", "starter"]));
}

describe.each(Object.keys(SCHEMAS))("a new %s assignment", (grader) => {
  test.each(MACHINES.map(({ name }) => name))("for %s is sound", (machine) => {
    expectSound(created(grader, machine).folder);
  });

  test("for an extended machine takes a copy of its module", () => {
    const { folder } = created(grader, join(ROOT, "docs/examples/s2-max/machine.mjs"));
    expect(readFileSync(join(folder, "assignment.yaml"), "utf8")).toContain("machine: ./machine/machine.mjs");
    expectSound(folder);
  });

  test("has samples to grade, and can be exported", () => {
    const { cwd } = created(grader, "cr16");
    expect(asmgrade(["grade", "my lab"], { cwd }).status).toBe(0);
    expect(asmgrade(["export", "student", "my lab"], { cwd }).status).toBe(0);
  });
});

test("its schema line names a copy of the published schema", () => {
  const { folder } = created("program", "sic");
  const [, path] = /\$schema=(.*)/.exec(readFileSync(join(folder, "assignment.yaml"), "utf8"));
  const read = (file) => JSON.parse(readFileSync(file, "utf8"));
  expect(read(join(folder, path))).toEqual(read(join(ROOT, "docs/assignment.schema.json")));
});

test("nothing is overwritten", () => {
  const cwd = scratch({ "lab/README.md": "mine", file: "" });
  const refused = asmgrade(["new", "lab", "-m", "mips"], { cwd });
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("README.md exists already")]);
  expect(readFileSync(join(cwd, "lab/README.md"), "utf8")).toBe("mine");
  expect(asmgrade(["new", "file", "-m", "mips"], { cwd }).stderr).toContain("cannot write to file");
});

test.each([
  [["-m", "mpis"], "did you mean `mips`"],
  [["-m", "mips", "-g", "compiler"], "Allowed choices are"],
  [["-m", join(ROOT, "docs/examples/pebble/machine.mjs")], "has a source language of its own"],
])("%j is refused with the reason", (flags, reason) => {
  const { status, stderr } = asmgrade(["new", "lab", ...flags], { cwd: scratch() });
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
});

test("a change that breaks the solution is noticed", () => {
  const { folder } = created("program", "reptile");
  const file = join(folder, "assignment.yaml");
  writeFileSync(file, readFileSync(file, "utf8").replace("RESULT: 42", "RESULT: 63"));
  expect(asmgrade(["verify", folder]).status).toBe(1);
});
