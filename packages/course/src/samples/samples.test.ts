import { expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { loadAssignment } from "../assignment/index.ts";
import { samplesOf } from "./index.ts";

const ASSIGNMENT = {
  "assignment.yaml": `
version: 1
title: Samples
grader: assembler
machine: cr16
solution: solution
input: stdin
outputs: [{ format: ihex, to: stdout }]
groups: [{ name: All, points: 1, generate: [branches] }]
`,
  "solution/main.py": "one\ntwo\n",
  "solution/lib/extra.py": "three\n",
};

async function samples(files) {
  const { submissions } = await samplesOf(loadAssignment(scratch({ ...ASSIGNMENT, ...files })));
  const texts = {};
  for (const { id, open } of submissions) {
    for (const file of (await open()).files) texts[`${id}/${file.path}`] = Buffer.from(await file.read()).toString();
  }
  return texts;
}

test("an empty patch is the solution, and a plain file is itself", async () => {
  expect(await samples({ "samples/right.patch": "", "samples/own.py": "mine\n" })).toEqual({
    "own/own.py": "mine\n",
    "right/lib/extra.py": "three\n",
    "right/main.py": "one\ntwo\n",
  });
});

test.each(["\n", "\r\n"])("a patch with line ends %j changes, adds and removes files", async (lineEnd) => {
  const patch = [
    "A sentence may come first.",
    ...["--- a/main.py", "+++ b/main.py", "@@ -1,2 +1,2 @@", " one", "-two", "+2"],
    ...["--- a/lib/extra.py", "+++ /dev/null", "@@ -1 +0,0 @@", "-three"],
    ...["--- /dev/null", "+++ b/new.py", "@@ -0,0 +1 @@", "+four", ""],
  ].join(lineEnd);
  expect(await samples({ "samples/x.patch": patch })).toEqual({ "x/main.py": "one\n2\n", "x/new.py": "four\n" });
});

test.each([
  ["--- a/main.py\n+++ b/main.py\n@@ -1 +1 @@\n-five\n+5\n", /x.patch: it does not apply, as `main.py` has changed/],
  ["--- a/gone.py\n+++ b/gone.py\n@@ -1 +1 @@\n-five\n+5\n", /`gone.py` does not exist/],
  ["just words\n", /x.patch: it holds no change/],
])("a patch that does not fit is refused by name", async (patch, message) => {
  await expect(samples({ "samples/x.patch": patch })).rejects.toThrow(message);
});
