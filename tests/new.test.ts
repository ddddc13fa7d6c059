import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SCHEMAS } from "../packages/course/src/assignment/index.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { created, expectSound } from "./support/new-assignment.ts";
import { scratch } from "./support/scratch.ts";

test.each(Object.keys(SCHEMAS))("a new %s assignment has samples to grade, and can be exported", (grader) => {
  const { cwd } = created(grader, "cr16");
  expect(asmgrade(["grade", "my lab"], { cwd }).status).toBe(0);
  expect(asmgrade(["export", "student", "my lab"], { cwd }).status).toBe(0);
});

test.each(["program", "translation", "simulator"])("a new %s assignment is sound", (grader) => {
  expectSound(created(grader, "mips").folder);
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
